import { quote, Report } from '../../diagnostics.js';
import { isEntries } from '../../document/conform.js';
import type { AnyVSeed, VSeed } from '../../document/types/vseed.js';
import type { Addon, Live } from '../addon.js';
import type { Query } from '../api.js';
import { isSame } from '../same.js';
import { Busy } from './busy.js';

interface Asked {
  query: Query;
  /** The chart's own document, and the same with the filters of drills and links. */
  given: VSeed;
  question: VSeed;
  controller: AbortController;
  answer: Promise<VSeed>;
}

async function answerOf(query: Query, question: VSeed, signal: AbortSignal): Promise<VSeed> {
  if (typeof query !== 'function')
    new Report().fail('bad-value', 'query', `It is ${quote(query)}, not a function that answers a document.`);
  const answer = await query({ ...question } as AnyVSeed, { signal });
  if (!isEntries(answer) || !('chartType' in answer))
    new Report().fail('bad-value', 'query', `It gave ${quote(answer)}, not a document.`);
  return answer as VSeed;
}

const untilAborted = (signal: AbortSignal): Promise<undefined> =>
  new Promise((resolve) => signal.addEventListener('abort', () => resolve(undefined)));

/** The `query` setting. An answer serves until the question changes, so a legend or a resize asks nothing. */
export function attach(live: Live): Addon {
  const busy = new Busy(live);
  let asked: Asked | undefined;
  live.signal.addEventListener('abort', () => asked?.controller.abort());
  return {
    async compile(question, next, signal) {
      const [{ query }, given] = [live.settings, live.compilation.vseed];
      if (signal.aborted) return undefined;
      if (!asked || asked.query !== query || asked.given !== given || !isSame(asked.question, question)) {
        asked?.controller.abort();
        asked = undefined;
        if (!query) return next(question);
        const controller = new AbortController();
        asked = { query, given, question, controller, answer: answerOf(query, question, controller.signal) };
        busy.start();
        if (!live.compiled) busy.blank();
      }
      // A function that ignores its signal must not hold the next drawing up.
      const answer = await Promise.race([asked.answer, untilAborted(signal)]);
      const compiled = answer && (await next(answer));
      return compiled && { ...compiled, question };
    },
    drawn: () => busy.end(),
  };
}
