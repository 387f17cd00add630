import type { ChartModel, Panel, PiePanel, Slice } from '../model/index.js';
import { lineHeight, shorten, type Size } from '../shared/text.js';
import { clamp } from '../shared/utils.js';
import type { BuildContext, Rect } from './canvas.js';
import { type ChartLayout, layoutChart } from './chart.js';
import type { Point } from './geometry.js';
import { labelSize } from './label-plan.js';
import { noteSize, type Shape } from './shapes.js';
import { calloutShapes, LEADER, placeCallouts, type PlacedCallout } from './slice-callouts.js';

export interface SliceLabel extends Size {
  text: string;
}

export interface PieFit {
  /** Kept free at the left and the right, for labels. */
  margin: number;
  outside: boolean;
  labels: Map<Slice, SliceLabel>;
  /** Present where the labels are crowded, and are drawn as shapes: a renderer would run their leaders across the pie. */
  callouts?: PlacedCallout[];
  /** The centre, as fractions of the plot: off the middle for part of a circle. */
  center: Point;
}

const RADIAN = Math.PI / 180;

const fitsByLayout = new WeakMap<ChartLayout, Map<Panel, PieFit>>();

/** A panel's fit. A racing pie keeps the widest margin that any frame needs, so that its size holds. */
export function pieFitOf(
  panel: PiePanel,
  { panels, player, legend }: ChartModel,
  layout: ChartLayout,
): PieFit {
  if (!fitsByLayout.has(layout)) {
    const frames = player?.frames ?? [{ panels }];
    // Shapes would stay where they are when a legend hides a slice.
    const isStill = layout.canvas.known && !player && !legend;
    const all = panels.flatMap((_, i) => {
      const fits = frames.map((frame) => fitPie(frame.panels[i] as PiePanel, layout, isStill));
      const margin = Math.max(...fits.map((fit) => fit.margin));
      return fits.map((fit, frame) => [frames[frame].panels[i], { ...fit, margin }] as const);
    });
    fitsByLayout.set(layout, new Map(all));
  }
  return fitsByLayout.get(layout)!.get(panel)!;
}

/** A pie whose slices are all named needs no legend. */
export function withoutNeedlessLegend(model: ChartModel, { canvas }: BuildContext): ChartModel {
  if (!model.legend?.optional || model.player || model.colorItems.some(({ hidden }) => hidden)) return model;
  const bare = { ...model, legend: undefined };
  const layout = layoutChart(bare, { canvas, warn() {} });
  const areNamed = (layout.model.panels as PiePanel[]).every((panel) => {
    const { labels } = pieFitOf(panel, layout.model, layout);
    return panel.slices.every((slice) =>
      labels.get(slice)?.text.includes(model.colorItems[slice.marks.colorIndex]?.alias),
    );
  });
  return areNamed ? bare : model;
}

/** Whole labels outside, if the pie can spare the room; else names with one number; else that alone, on the slices if it fits all. */
function fitPie(panel: PiePanel, { plot, tightPlot: tight }: ChartLayout, isStill: boolean): PieFit {
  const { slices, outerRadius } = panel;
  const appearance = slices[0]?.marks.labels;
  const center = centerOf(panel, plot);
  if (!appearance) return { margin: 0, outside: false, labels: new Map(), center };

  const largest = slices
    .toSorted((a, b) => b.share - a.share)
    .slice(0, 60)
    .filter(({ share }) => share > 0);
  const measure = (textOf: (slice: Slice, whole: string) => string): [Slice, SliceLabel][] =>
    largest.flatMap((slice) => {
      const whole = slice.marks.labels!.textAt(slice.index);
      const text = whole && textOf(slice, whole);
      return text ? [[slice, { text, ...labelSize(text, appearance) }] as [Slice, SliceLabel]] : [];
    });
  const [whole, brief] = [measure((_, text) => text), measure((slice) => slice.briefLabel())];
  // The first of two lines is the name.
  const named = measure((slice, text) =>
    text.includes('\n') ? `${text.split('\n')[0]}\n${slice.briefLabel()}`.trim() : text,
  );

  const joined = (set: [Slice, SliceLabel][]): [Slice, SliceLabel][] =>
    measure((slice) => new Map(set).get(slice)!.text.replace('\n', ' · '));

  const fullRadius = Math.min(tight.width, tight.height) / 2;
  const fits = ([slice, label]: [Slice, SliceLabel]): boolean =>
    !appearance.hideOverlap ||
    fitsSector(
      label,
      middleOf(slice, panel),
      spanOf(slice, panel),
      (Math.min(plot.width, plot.height) / 2) * panel.innerRadius,
      (Math.min(plot.width, plot.height) / 2) * outerRadius,
      INSIDE_SHIFT,
    );

  const roomFor = (labels: [Slice, SliceLabel][]): { margin: number; radius: number } => {
    const widest = Math.max(0, ...labels.map(([, { width }]) => width));
    const margin = Math.ceil(
      widest + LEADER.radial + LEADER.level + LEADER.gap - fullRadius * 0.6 * (1 - outerRadius),
    );
    return { margin: Math.max(0, margin), radius: Math.min(tight.width / 2 - margin, fullRadius) };
  };
  const leastRadius = Math.max(52, fullRadius * 0.55);

  const isFree =
    isStill && appearance.position === 'auto' && appearance.hideOverlap && !appearance.background;
  for (const labels of isFree
    ? [whole, named].flatMap((set) => (panel.mayJoinLines ? [set, joined(set)] : [set]))
    : []) {
    const { margin, radius } = roomFor(labels);
    const callouts = placeCallouts(
      labels.map(([slice, label]) => ({ slice, ...label, angle: middleOf(slice, panel) * RADIAN })),
      radius * outerRadius,
      plot.height,
    );
    if (!callouts || radius < leastRadius || panel.endAngle - panel.startAngle < 360) continue;
    const isCrowded = callouts.some(({ shift }) => shift > 1);
    return {
      margin,
      outside: true,
      labels: new Map(labels),
      center,
      callouts: isCrowded ? callouts : undefined,
    };
  }
  for (const all of appearance.position === 'inside' ? [] : [whole, named, brief]) {
    const labels = appearance.hideOverlap ? roomOutside(all, panel, plot) : all;
    const { margin, radius } = roomFor(labels);
    const isInsisted = appearance.position === 'outside' && all === brief;
    if (
      radius >= (isInsisted ? 16 : leastRadius) &&
      (all !== brief || isInsisted || panel.innerRadius > 0 || !brief.every(fits))
    ) {
      return { margin, outside: true, labels: new Map(labels), center };
    }
  }
  const inside = appearance.position === 'inside' ? [...brief, ...whole] : brief;
  return { margin: 0, outside: false, labels: new Map(inside.filter(fits)), center };
}

/** ECharts sets a label this many pixels further out than the middle of its slice. */
const INSIDE_SHIFT = 3;

const spanOf = ({ share }: Slice, { startAngle, endAngle }: PiePanel): number =>
  share * (endAngle - startAngle);

function middleOf(slice: Slice, panel: PiePanel): number {
  const before = panel.slices.slice(0, panel.slices.indexOf(slice));
  return (
    before.reduce((angle, other) => angle + spanOf(other, panel), panel.startAngle) + spanOf(slice, panel) / 2
  );
}

/** Whether level text, centred on a sector, stays within it. Angles are in degrees. */
export function fitsSector(
  { width, height }: Size,
  middle: number,
  span: number,
  inner: number,
  outer: number,
  outwards = 0,
): boolean {
  const [x, y] = [Math.cos, Math.sin].map((f) => f(middle * RADIAN) * ((inner + outer) / 2 + outwards));
  const [dx, dy] = [width / 2, height / 2 - 1];
  const holds = (px: number, py: number): boolean => {
    const turn = Math.acos(Math.cos(Math.atan2(py, px) - middle * RADIAN)) / RADIAN;
    return Math.hypot(px, py) <= outer && turn <= span / 2;
  };
  const nearest = Math.hypot(Math.max(0, Math.abs(x) - dx), Math.max(0, Math.abs(y) - dy));
  return (
    nearest >= inner &&
    [-dx, dx].every((sideways) => holds(x + sideways, y - dy) && holds(x + sideways, y + dy))
  );
}

/** Largest slices first, as long as a label can stay near its slice. */
function roomOutside(labels: [Slice, SliceLabel][], panel: PiePanel, plot: Size): [Slice, SliceLabel][] {
  const radius = (Math.min(plot.width, plot.height) / 2) * panel.outerRadius;
  const kept: { right: boolean; y: number; height: number }[] = [];
  return labels.filter(([slice, { height }]) => {
    const angle = middleOf(slice, panel) * RADIAN;
    const own = { right: Math.cos(angle) >= 0, y: Math.sin(angle) * radius, height: height + 4 };
    const side = kept.filter(({ right }) => right === own.right);
    const crowd = side.filter(({ y }) => Math.abs(y - own.y) < own.height * 1.2);
    return crowd.length < 3 && (side.length + 1) * own.height <= plot.height * 0.9 && kept.push(own) > 0;
  });
}

function centerOf({ startAngle, endAngle, outerRadius }: PiePanel, plot: Size): Point {
  const reach = (f: (angle: number) => number, length: number): number => {
    const edge = Array.from({ length: 73 }, (_, i) =>
      f((startAngle + ((endAngle - startAngle) * i) / 72) * RADIAN),
    );
    const shift = (Math.min(0, ...edge) + Math.max(0, ...edge)) / 2;
    return endAngle - startAngle >= 360
      ? 0.5
      : clamp(0.5 - (shift * outerRadius * Math.min(plot.width, plot.height)) / 2 / length, 0.3, 0.7);
  };
  return { x: reach(Math.cos, plot.width), y: reach(Math.sin, plot.height) };
}

/** The labels that the layout has placed itself, with their leaders. */
export function labelShapes({ outerRadius }: PiePanel, { callouts, margin }: PieFit, plot: Rect): Shape[] {
  const center = { x: plot.x + plot.width / 2, y: plot.y + plot.height / 2 };
  return calloutShapes(callouts!, center, (Math.min(plot.width - 2 * margin, plot.height) / 2) * outerRadius);
}

/** The text in a donut's hole. It shrinks to fit before it is cut. */
export function centerShapes({ center, innerRadius }: PiePanel, fit: PieFit, plot: Rect): Shape[] {
  const { title, subtitle, subtitleOpacity, gap } = center!;
  const width = plot.width - 2 * fit.margin;
  const room = Math.min(width, plot.height) * innerRadius * 0.82;
  const lines = [title, subtitle].flatMap((line) => {
    if (!line) return [];
    const fontSize = Math.floor(
      Math.min(
        line.style.fontSize,
        Math.max(10, line.style.fontSize * Math.min(room / noteSize(line).width, room / 60)),
      ),
    );
    const style = { ...line.style, fontSize };
    const text = shorten(line.text, room, style);
    const isCutNumber = text !== line.text && /\d[.,]?…$/.test(text);
    return isCutNumber || room < fontSize * 2
      ? []
      : { note: { text, style }, opacity: line === subtitle ? subtitleOpacity : 1 };
  });
  let y =
    plot.y +
    plot.height * fit.center.y -
    lines.reduce((sum, { note }) => sum + lineHeight(note.style) + gap, -gap) / 2;
  return lines.map(({ note, opacity }): Shape => {
    const size = noteSize(note);
    const box = { x: plot.x + fit.margin + width * fit.center.x - size.width / 2, y, ...size };
    y += size.height + gap;
    return { kind: 'note', note, box, opacity };
  });
}
