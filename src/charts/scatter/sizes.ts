import type { Shape } from '../../../builders/layout/shapes.js';
import type { Painter, PlotView, SizeKeyAnnotation } from '../../../builders/model/index.js';
import { lineHeight, lineWidth, shorten } from '../../../builders/shared/text.js';
import { clamp, listOf } from '../../../builders/shared/utils.js';
import { quote } from '../../diagnostics.js';
import type { ChartContext } from '../../resolve/context.js';
import { Extent } from '../../resolve/scales/extent.js';
import { tickFormat } from '../../resolve/scales/tick-format.js';
import { roundStep } from '../../resolve/scales/ticks.js';

/** A smaller point could not be seen. */
const LEAST = 3;

export interface Sizes {
  /** Each row's. */
  diameters: Float64Array;
  key?: SizeKeyAnnotation;
}

/** The greatest of 1, 2 and 5 times a power of ten that is no more than a value. */
const roundBelow = (value: number): number =>
  [1.999, 2.499].map((part) => roundStep(value / part)).find((round) => round <= value)!;

/** The size of points, when a measure sets it: by area from zero, or along the range that the document gives. */
export function resolveSizes({
  reshaped,
  options,
  theme,
  language,
  report,
}: ChartContext): Sizes | undefined {
  const [measure] = reshaped.plan.on('size');
  if (!measure) return undefined;
  const { values } = reshaped.source.measure(measure.id);
  const { min, max } = new Extent().addAll(values);
  const [least, most = least] = listOf(options.size ?? options.sizeRange);
  const isGiven = least !== undefined;
  if (!isGiven && min < 0) {
    const message = `${quote(measure.id)} holds ${min}, and no area is negative, so such points get the least size. Set "sizeRange" to spread sizes from the least value to the greatest.`;
    report.warn('undrawable-value', measure.path, message);
  }
  const panels = reshaped.facets.length / (reshaped.frameKeys.length || 1);
  const perPanel = (reshaped.source.count * reshaped.plan.groups.length) / reshaped.facets.length;
  const largest = clamp(700 / Math.sqrt(perPanel), 12, 44) / panels ** 0.25;
  const diameterOf = (value: number): number =>
    isGiven
      ? least + (most - least) * (Number.isNaN(value) ? 0 : max > min ? (value - min) / (max - min) : 0.5)
      : Math.max(LEAST, value > 0 ? largest * Math.sqrt(value / max) : 0);
  const diameters = values.map(diameterOf);
  if (options.legend?.enable === false || (isGiven ? least === most || !(max > min) : !(max > 0)))
    return { diameters };

  const top = isGiven ? max : roundBelow(max);
  const samples = isGiven
    ? [min, max]
    : [roundBelow(top / 20), roundBelow(top / 4), top].filter(
        (value) =>
          value === top || (diameterOf(value) > LEAST && (value >= 1 || !values.every(Number.isInteger))),
      );
  const format = tickFormat({}, [measure], false, language.locale);
  const style = { color: theme.textSecondary, fontSize: 11, fontWeight: 400 };
  const entries = samples.map((value) => ({
    diameter: diameterOf(value),
    text: format.forTicks([value])(value),
  }));
  return {
    diameters,
    key: { kind: 'sizeKey', painter, path: '', note: { text: measure.alias, style }, entries },
  };
}

const GAP = 10;

const depthOf = ({ entries, note }: SizeKeyAnnotation): number =>
  Math.max(lineHeight(note.style), ...entries.map(({ diameter }) => diameter));

/** A row above the plot's right end: the measure's name, then each circle with its value. Small circles give way first. */
function keyShapes(key: SizeKeyAnnotation, { plot }: PlotView): Shape[] {
  const { style, text: name } = key.note;
  const y = plot.y - 4 - depthOf(key) / 2;
  const shapes: Shape[] = [];
  let x = plot.x + plot.width;
  const write = (text: string): void => {
    const [width, height] = [lineWidth(text, style), lineHeight(style)];
    shapes.push({
      kind: 'note',
      note: { text, style },
      box: { x: (x -= width), y: y - height / 2, width, height },
    });
  };
  // The axis's title may stand at the other end.
  const title = shorten(name, plot.width * 0.3, style);
  const edge = plot.x + plot.width * 0.35 + lineWidth(title, style);
  for (const { diameter, text } of key.entries.toReversed()) {
    if (shapes.length > 0 && x - lineWidth(text, style) - diameter - GAP < edge) break;
    write(text);
    const center = { x: x - 4 - diameter / 2, y };
    shapes.push({
      kind: 'circle',
      center,
      radius: diameter / 2,
      stroke: { color: style.color, width: 1, dash: [] },
    });
    x -= 4 + diameter + GAP;
  }
  write(title);
  return shapes;
}

const painter: Painter<SizeKeyAnnotation> = {
  shapes: keyShapes,
  roomFor: (note, key) => ({ ...note, y: -4 - depthOf(key), height: depthOf(key) }),
  isFixed: true,
};
