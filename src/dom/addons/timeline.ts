import { didYouMean, quote, Report } from '../../diagnostics.js';
import { isEntries } from '../../document/conform.js';
import type { MountedChart, StoryChange } from '../api.js';
import { lives } from '../lives.js';

/** In milliseconds. */
const USUAL_DURATION = 2000;

const KEYS = ['update', 'select', 'duration', 'caption', 'chart', 'sequence', 'parallel'];

/** A step at its time in the story. */
export interface Cue extends Omit<StoryChange, 'duration'> {
  chart: MountedChart;
  start: number;
  end: number;
}

/** The steps in the order in which they start. A group comes before what is in it. */
export function cuesOf(steps: unknown, player: MountedChart): Cue[] {
  const [cues, report]: [Cue[], Report] = [[], new Report()];
  const fail = (path: string, message: string): never => report.fail('bad-value', path, message);

  /** Gives the time at which the step ends. */
  function add(step: unknown, start: number, inherited: MountedChart, path: string): number {
    if (Array.isArray(step))
      return step.reduce((time, one, i) => add(one, time, inherited, `${path}[${i}]`), start);
    if (!isEntries(step))
      return fail(path, `${quote(step)} is not a step, such as { update, duration, caption }.`);
    const odd = Object.keys(step).find((key) => !KEYS.includes(key));
    if (odd)
      fail(
        `${path}.${odd}`,
        `A step has no such key.${didYouMean(odd, KEYS) || ' Keys of the document go in "update".'}`,
      );
    const { chart = inherited, duration = USUAL_DURATION, update, select, caption } = step as StoryChange;
    if (!lives.has(chart)) fail(`${path}.chart`, 'It is not a mounted chart, or it was disposed of.');
    if (!(Number.isFinite(duration) && duration >= 0))
      fail(`${path}.duration`, `${quote(duration)} is not a number of milliseconds.`);
    if (update !== undefined && !isEntries(update))
      fail(`${path}.update`, `${quote(update)} is not an object of a document's keys.`);
    const cue = { chart, update, select, caption, start, end: start + duration };
    cues.push(cue);
    const key = (['sequence', 'parallel'] as const).find((name) => step[name] !== undefined);
    if (!key) return cue.end;
    const parts = step[key];
    if (!Array.isArray(parts)) return fail(`${path}.${key}`, `${quote(parts)} is not a list of steps.`);
    return (cue.end =
      key === 'sequence'
        ? add(parts, start, chart, `${path}.${key}`)
        : parts.reduce(
            (end, one, i) => Math.max(end, add(one, start, chart, `${path}.${key}[${i}]`)),
            start,
          ));
  }

  add(steps, 0, player, 'steps');
  return cues.sort((a, b) => a.start - b.start);
}
