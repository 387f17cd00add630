import type { Motion, Panel, Phase } from '../model/index.js';
import { mix } from '../shared/color.js';
import { marksOf } from '../shared/panels.js';
import type { Part, Row } from './drawing.js';

/** The marks of each type of series, by VChart's names for them. */
const MARKS: Record<string, string[]> = {
  bar: ['bar'],
  line: ['line'],
  area: ['area'],
  scatter: ['point'],
  heatmap: ['cell'],
  pie: ['pie'],
  rose: ['rose'],
  radar: ['line', 'area'],
};

/** VChart's preset for an effect, where that is not its usual way to bring the series in. */
export function presetOf(type: string, effect: string | undefined): string | undefined {
  if (type === 'pie' || type === 'rose')
    return effect === 'radial' || (!effect && type === 'pie') ? 'growAngle' : 'growRadius';
  return effect === 'growth' || (type === 'radar' && effect === 'scale') ? 'grow' : undefined;
}

type Attributes = { fill: string } & Record<'outerRadius' | 'startAngle' | 'endAngle', number>;
type Reader = (attributes: Attributes) => unknown;

const outwards = (part: (angle: number) => number): [Reader, Reader] => [
  () => 0,
  ({ startAngle, endAngle }) => 12 * part((startAngle + endAngle) / 2),
];

/** Effects that pass over the marks as they stand: each attribute that changes, at rest and at its peak. */
const PULSES: Record<string, ((phase: Phase) => Record<string, [Reader, Reader]>) | undefined> = {
  highLight: ({ color }) => ({
    fill: [
      ({ fill }) => fill,
      ({ fill }) => (typeof fill === 'string' ? (color ?? mix(fill, '#ffffff', 0.5)) : fill),
    ],
  }),
  enlarge: () => ({ outerRadius: [({ outerRadius }) => outerRadius, ({ outerRadius }) => outerRadius + 10] }),
  relocate: () => ({ dx: outwards(Math.cos), dy: outwards(Math.sin) }),
};

/** Touches each category, or each slice, in turn. */
function pulseSlices(phase: Phase, interval: number, panel: Panel): Part[] {
  const turns =
    panel.kind === 'pie'
      ? panel.slices.length
      : marksOf(panel).reduce((most, { count }) => Math.max(most, count), 0);
  const turnOf = (row?: Row): number => Number(row?.slice ?? row?.index ?? 0);
  const step = phase.duration / (turns + 1);
  const read = (reader: Reader) => (_: Row, mark: { context: { finalAttrs: Attributes } }) =>
    reader(mark.context.finalAttrs);
  const changes = Object.entries(PULSES[phase.effect!]!(phase));
  const half = (from: 0 | 1): Part => ({
    duration: step,
    effects: {
      easing: phase.easing,
      channel: Object.fromEntries(
        changes.map(([key, ends]) => [key, { from: read(ends[from]), to: read(ends[1 - from]) }]),
      ),
    },
  });
  return [
    { ...half(0), delay: (row?: Row) => interval + turnOf(row) * step },
    { ...half(1), delayAfter: (row?: Row) => (turns - 1 - turnOf(row)) * step },
  ];
}

/** The other effects bring the marks in afresh. */
function entranceOf(type: string, { effect }: Phase, panel: Panel): Part {
  const upwards = { orient: 'negative' };
  if (type === 'pie' || type === 'rose') return { type: `${presetOf(type, effect)}In` };
  if (type === 'bar')
    return panel.kind === 'cartesian' && panel.horizontal
      ? { type: 'growWidthIn' }
      : { type: 'growHeightIn', options: upwards };
  if (type === 'line' || type === 'area')
    return effect === 'growth' ? { type: 'growPointsYIn', options: upwards } : { type: 'clipIn' };
  return { type: type === 'scatter' ? 'scaleIn' : 'fadeIn' };
}

/** What the marks of a series do over and over. */
export function loopOf(type: string, panel: Panel, { loop }: Motion): Part | undefined {
  if (!loop?.phase) return undefined;
  const { phase, interval } = loop;
  const timeSlices = PULSES[phase.effect ?? '']
    ? pulseSlices(phase, interval, panel)
    : [
        {
          effects: { ...entranceOf(type, phase, panel), easing: phase.easing },
          duration: phase.duration,
          delayAfter: interval,
        },
      ];
  return Object.fromEntries((MARKS[type] ?? []).map((mark) => [mark, { loop: true, timeSlices }]));
}
