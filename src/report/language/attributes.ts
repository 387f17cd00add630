import { didYouMean, quote } from '../../diagnostics.js';
import type { Findings } from '../findings.js';
import { COLUMNS } from '../model.js';

const ATTRIBUTE = /([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\[[^\]]*\]|\S*)))?/g;

/** The words of `key=value key="two words" flag`. A flag's value is empty. */
export const attributesOf = (info: string): Map<string, string> =>
  new Map(
    [...info.matchAll(ATTRIBUTE)].map(([, key, double, single, bare]) => [
      key,
      double ?? single ?? bare ?? '',
    ]),
  );

/** The attributes of a fence or a container, each checked as it is read. */
export class Attributes {
  readonly #given: Map<string, string>;

  constructor(
    info: string,
    known: readonly string[],
    private readonly line: number,
    private readonly findings: Findings,
  ) {
    this.#given = attributesOf(info);
    for (const key of this.#given.keys()) {
      if (known.includes(key)) continue;
      const hint = didYouMean(key, known) || ` Use ${known.join(', ')}.`;
      findings.warn(line, 'unknown-key', `${quote(key)} is not an attribute here, so it is skipped.${hint}`);
    }
  }

  text(key: string): string | undefined {
    return this.#given.get(key);
  }

  whole(key: string, least: number, most: number): number | undefined {
    const text = this.text(key);
    const number = Number(text);
    if (Number.isInteger(number) && number >= least && number <= most) return number;
    const wanted = `a whole number from ${least} to ${most}`;
    if (text !== undefined)
      this.findings.warn(this.line, 'bad-value', `${key}: ${quote(text)} is skipped. It must be ${wanted}.`);
    return undefined;
  }

  /** Where its block stands on the page. */
  get placing(): { span?: number; wide?: boolean } {
    return { span: this.whole('span', 1, COLUMNS), wide: this.#given.has('wide') || undefined };
  }
}
