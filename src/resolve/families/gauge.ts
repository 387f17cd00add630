import { clamp } from '../../../builders/layout/canvas.js';
import type { Dial, Panel } from '../../../builders/model/index.js';
import { expandFormat } from '../../format/number.js';
import type { PlottedMeasure } from '../../reshape/measures.js';
import { type Member, membersOf, nameMarks } from '../named-marks.js';
import { Extent } from '../scales/extent.js';
import { ceilTo, floorTo, roundStep } from '../scales/ticks.js';
import type { Scene, VisiblePane } from '../scene.js';
import { traitReader } from '../traits.js';
import { byGroup, scaleText } from './shared.js';

type Range = readonly [min: number, max: number];

/** Round ends that take in zero, every value, the target and the bands. Shares run to 100%. */
function roundRange(measure: PlottedMeasure, panes: readonly VisiblePane[], { options }: Scene): Range {
  const { min = 0, max = 0, target = 0, bands = [] } = options.gauge ?? {};
  const extent = new Extent().addAll([0, min, max, target, ...bands.map(({ to }) => to)]);
  for (const { allStrands } of panes) for (const { values } of allStrands) extent.addAll(values);
  if (extent.min === extent.max || expandFormat(measure.numFormat).type === 'percent') extent.add(1);
  // A full dial reads as a goal that is met, so a value alone never ends one.
  const isGiven = bands.some(({ to }) => to === extent.max) || extent.max === 1 || extent.max === 100;
  const step = roundStep(extent.max / 5 - extent.min / 5);
  return [floorTo(extent.min, step), isGiven ? extent.max : ceilTo(extent.max * 1.001, step)];
}

/** The document's ends, else those of a dial's own measures, else the round ones. */
function rangeOf({ strand, index, value }: Member, round: Range, { options, shape, report }: Scene): Range {
  const [min, max] = (['min', 'max'] as const).map((end, i) => {
    const [trait] = shape.plan.on(end);
    const own = options.gauge?.[end] ?? (trait ? traitReader(trait, shape.source)(strand, index) : NaN);
    return Number.isNaN(own) ? round[i] : own;
  });
  if (min >= max) {
    report.warn('bad-value', 'gauge', `A dial cannot run from ${min} to ${max}, so round ends are used.`);
    return round;
  }
  if (value < min || value > max) {
    const message = `${value} is off a dial that runs from ${min} to ${max}, so its arc stops at the end.`;
    report.warn('out-of-range', 'gauge', message);
  }
  return [min, max];
}

/** A dial for each category. */
export function gaugePanels(scene: Scene): Panel[] {
  const { shape, options, look, report } = scene;
  const { category } = shape.channels;
  const { target } = options.gauge ?? {};
  const bands = options.gauge?.bands?.toSorted((a, b) => a.to - b.to) ?? [];
  return byGroup(scene, (panes, { measures: [measure] }) => {
    const round = roundRange(measure, panes, scene);
    const format = scene.format(measure);
    return panes.map((pane): Panel => {
      const members = membersOf(pane, scene);
      const gatherings = members.map((member) => ({
        name: category.label(member.key),
        members: [member],
        shade: (own: string) => bands.find(({ to }) => member.value <= to)?.color ?? own,
      }));
      const { named, runs } = nameMarks(gatherings, { role: 'dial', labelPosition: 'outside' }, pane, scene);
      const dials = members.map((member, i): Dial => {
        const [min, max] = rangeOf(member, round, scene);
        const at = (value: number): number => clamp((value - min) / (max - min), 0, 1);
        const hasTarget = target !== undefined && target >= min && target <= max;
        if (target !== undefined && !hasTarget)
          report.warn('out-of-range', 'gauge.target', `${target} is off the dial, so it is not marked.`);
        return {
          ...named[i],
          from: at(0),
          to: at(member.value),
          ends: [format(min), format(max)],
          target: hasTarget ? { at: at(target), text: format(target) } : undefined,
          bands: bands.map(({ to, color }, band) => ({
            from: at(bands[band - 1]?.to ?? min),
            to: at(to),
            color,
          })),
        };
      });
      return {
        ...scene.grid.place(pane, !category.hasMeasure),
        kind: 'gauge',
        dials,
        runs,
        text: scaleText(scene),
        trackColor: look.borderColor,
        targetColor: look.textPrimary,
      };
    });
  });
}
