import type { Axis, BandAxis, LinearAxis, Tick } from '../model/index.js';
import { type Font, lineHeight, lineWidth, shorten, shortenMiddle, textSize, wrap } from '../shared/text.js';
import { clamp, memoize, spread } from '../shared/utils.js';
import { atLeast, type Canvas } from './canvas.js';
import { fractionOf, runsBack, stepOf } from './geometry.js';
import { LEAST_FONT } from './restyle.js';

/** How an axis's labels are made to fit along it. */
export interface AxisFit {
  /** How far the labels reach out from the axis; 0 when there are none. */
  depth: number;
  /** How far they reach past its ends: left and right, or top and bottom. */
  overhang: readonly [number, number];
  /** Degrees clockwise. */
  angle: number;
  /** Of categories, every so-many-th has a label. */
  stride: number;
  /** Labels wider than this are wrapped or shortened. */
  limit?: {
    width: number;
    wrap: boolean;
    /** Present where a renderer's own wrapping or shortening would not do. */
    cut?(text: string): string;
  };
  /** Of category labels, which shrink before they are cut or skipped. */
  fontSize?: number;
  /** Of a continuous axis, the ticks that have room. */
  ticks: Tick[];
}

const NONE: AxisFit = { depth: 0, overhang: [0, 0], angle: 0, stride: 1, ticks: [] };

/** `most`: the deepest that the labels may be. */
export function fitAxis(axis: Axis, name: 'x' | 'y', length: number, most: number, canvas: Canvas): AxisFit {
  if (axis.kind !== 'band') return fitTicks(axis, name, length);
  if (!axis.label || axis.labels.length === 0) return NONE;
  const { label } = axis;
  const fits: AxisFit[] = [];
  const least = label.fixed ? label.fontSize : Math.min(label.fontSize, LEAST_FONT);
  for (let fontSize = label.fontSize; fontSize >= least; fontSize--) {
    const fit = {
      ...(name === 'x' ? fitBelow : fitBeside)(axis, { ...label, fontSize }, length, most, canvas),
      fontSize,
    };
    if (isWhole(fit) && fit.angle === (label.angle ?? 0)) return fit;
    fits.push(fit);
  }
  // Skipped dates and numbers can be inferred.
  if (axis.sequential) return fits[0];
  const fit =
    fits.find(isWhole) ??
    fits.find(({ stride, fontSize }) => stride === 1 && fontSize! <= LEAST_FONT + 1) ??
    fits.at(-1)!;
  return name === 'x' ? withDistinctEnds(fit, axis, { ...label, fontSize: fit.fontSize! }) : fit;
}

const isWhole = ({ stride, limit }: AxisFit): boolean => stride === 1 && (!limit || limit.wrap);

/** Cuts names to so many lines; in the middle, where they would otherwise read alike. */
function withDistinctEnds(fit: AxisFit, axis: BandAxis, font: Font, lines = 1): AxisFit {
  const { limit } = fit;
  if (!limit || limit.wrap) return fit;
  const { texts } = sampleLabels(axis, font);
  const [atEnd, inMiddle] = [shorten, shortenMiddle].map(
    (how) => (text: string) => wrap(text, limit.width, font, lines, how).join('\n'),
  );
  const isMiddle = new Set(texts.map(inMiddle)).size > new Set(texts.map(atEnd)).size;
  return { ...fit, limit: { ...limit, cut: isMiddle ? inMiddle : lines > 1 ? atEnd : undefined } };
}

const wrapsWell = (text: string, room: number, font: Font, lines: number): boolean =>
  text.split(' ').every((word) => lineWidth(word, font) <= room) && wrap(text, room, font).length <= lines;

/** The width and height that a box covers once it is turned. */
function turned(width: number, height: number, degrees: number): [number, number] {
  const [sin, cos] = [Math.sin, Math.cos].map((f) => Math.abs(f((degrees * Math.PI) / 180)));
  return [width * cos + height * sin, width * sin + height * cos];
}

function fitTicks(axis: LinearAxis, name: 'x' | 'y', length: number): AxisFit {
  const { label, ticks: all } = axis;
  if (!label) return { ...NONE, ticks: all };
  const angle = label.angle ?? 0;
  const sizeOf = memoize((tick: Tick) => turned(lineWidth(tick.text, label), label.fontSize, angle));
  const [along, across] = name === 'x' ? [0, 1] : [1, 0];
  const pixel = ({ at }: Tick): number => fractionOf(axis, at) * length;
  // A date may be several words, which must not run into the next.
  const gap = name === 'y' ? 8 : axis.kind === 'time' ? 16 : 10;
  const haveRoom = (ticks: Tick[]): boolean =>
    ticks.every(
      (tick, i) =>
        i === 0 ||
        pixel(tick) - pixel(ticks[i - 1]) >= (sizeOf(tick)[along] + sizeOf(ticks[i - 1])[along]) / 2 + gap,
    );
  // Thinning counts from zero, so that zero keeps its label.
  const zero = Math.max(
    0,
    all.findIndex(({ at }) => at === 0),
  );
  let ticks = all;
  // Dates take a coarser step, as leaving some out would leave out the years that they name.
  for (let most = all.length - 1; axis.kind === 'time' && most > 1 && !haveRoom(ticks); most--)
    ticks = axis.ticksWithin!(axis.min, axis.max, most);
  const spaced = ticks;
  for (let stride = 2; !haveRoom(ticks); stride++)
    ticks = spaced.filter((_, i) => (i - (spaced === all ? zero : 0)) % stride === 0);

  const reach = (distance: (tick: Tick) => number): number =>
    Math.max(0, ...ticks.map((tick) => sizeOf(tick)[along] / (angle ? 1 : 2) - distance(tick) * 0.7));
  const overhang: [number, number] = [reach(pixel), reach((tick) => length - pixel(tick))];
  const depth = Math.max(0, ...ticks.map((tick) => sizeOf(tick)[across]));
  return {
    depth,
    overhang: runsBack(axis, name) ? [overhang[1], overhang[0]] : overhang,
    angle,
    stride: 1,
    ticks,
  };
}

function sampleLabels(
  { labels }: BandAxis,
  font: Font,
): { texts: string[]; widest: number; tallest: number } {
  const texts = spread(labels.length, 120).map((i) => labels[i]);
  const sizes = texts.map((text) => textSize(text, font));
  return {
    texts,
    widest: Math.max(...sizes.map(({ width }) => width)),
    tallest: Math.max(...sizes.map(({ height }) => height)) - font.fontSize / 5,
  };
}

/** A limit, where one is allowed and needed. Numbers and dates are cut only at a length that the document sets. */
function limitFor({ fitting, sequential }: BandAxis, widest: number, room: number): AxisFit['limit'] {
  const width = Math.min(fitting.maxLength ?? Infinity, sequential ? Infinity : room);
  return fitting.shorten && widest > width ? { width: Math.floor(width), wrap: false } : undefined;
}

const strideFor = ({ fitting }: BandAxis, size: number, step: number): number =>
  fitting.hide ? Math.max(1, Math.ceil(size / step)) : 1;

function fitBeside(axis: BandAxis, font: Font & { angle?: number }, length: number, most: number): AxisFit {
  const { texts, widest, tallest } = sampleLabels(axis, font);
  const { rotate, angles } = axis.fitting;
  const step = stepOf(axis, length);
  // Here labels are turned to take less width, where they would otherwise be shortened.
  const narrowest = angles.find(
    (one) =>
      turned(widest, tallest, one)[0] <= most && (one === 0 || turned(widest, tallest, one)[1] <= step * 4),
  );
  const angle = font.angle ?? (rotate ? (narrowest ?? angles[0]) : 0);
  const limit = limitFor(axis, widest, most / Math.max(0.3, turned(1, 0, angle)[0]));
  const [depth, height] = turned(limit?.width ?? widest, tallest, angle);
  const { above = 0, padded, fitting } = axis;
  const overhang = (reach: number): number => Math.max(0, reach - (padded ? step / 2 : 0));
  const end = overhang(height / (angle ? 1 : 2));
  const lines =
    angle || above || fitting.maxLength ? 1 : clamp(Math.floor((step - 1) / lineHeight(font)), 1, 3);
  if (limit && lines > 1) limit.wrap = texts.every((text) => wrapsWell(text, limit.width, font, lines));
  // The smallest names may stand closer than their lines are high, as letters do not fill those.
  const fit: AxisFit = {
    depth: above ? 0 : depth,
    overhang: [above ? overhang(above + height) : end, end],
    angle,
    stride: strideFor(axis, tallest + fitting.gap - (font.fontSize > LEAST_FONT ? 4 : 4.8), step),
    limit,
    ticks: [],
  };
  return withDistinctEnds(fit, axis, font, lines);
}

/** In order of preference: flat, wrapped, turned, shortened, or only some. */
function fitBelow(
  axis: BandAxis,
  font: Font & { angle?: number },
  length: number,
  most: number,
  canvas: Canvas,
): AxisFit {
  const { fitting, sequential, labels } = axis;
  const { texts, widest, tallest } = sampleLabels(axis, font);
  const step = stepOf(axis, length);
  // Half of a name on the plot's edge hangs over it, and takes that much from the plot.
  const room = Math.min(step - fitting.gap, axis.padded || sequential ? Infinity : 140);
  const margin = axis.padded ? atLeast(step, canvas) / 2 : 0;
  const ends = (axis.inverse ? [labels.at(-1)!, labels[0]] : [labels[0], labels.at(-1)!]).map(
    (text) => textSize(text, font).width,
  );

  const flat = (limit: AxisFit['limit'], depth = tallest): AxisFit => {
    const width = limit?.width ?? widest;
    const stride = strideFor(axis, width + fitting.gap + (width > room ? 8 : 0), step);
    const [left, right] = ends.map((own) =>
      Math.max(0, (stride > 1 ? width : Math.min(own, width)) / 2 - margin),
    );
    return { depth, overhang: [left, right], angle: 0, stride, limit, ticks: [] };
  };
  const slanted = (angle: number): AxisFit => {
    const sin = Math.abs(Math.sin((angle * Math.PI) / 180));
    const limit = limitFor(axis, widest, clamp(most / sin, 36, 140));
    const width = limit?.width ?? widest;
    const lean = (own: number, places: number): number =>
      Math.max(
        0,
        turned(Math.min(own, width), tallest / 2, angle)[0] - margin - places * atLeast(step, canvas),
      );
    const reach = (end: number): number => Math.max(lean(ends[end], 0), lean(width, 1));
    const stride = strideFor(axis, Math.min(tallest / sin + fitting.gap / 2, width + fitting.gap), step);
    return {
      depth: turned(width, tallest, angle)[1],
      overhang: angle < 0 ? [reach(0), lean(0, 0)] : [lean(0, 0), reach(1)],
      angle,
      stride,
      limit,
      ticks: [],
    };
  };

  if (font.angle) return slanted(font.angle);
  const asked = limitFor(axis, widest, Infinity);
  const mayStayFlat = !fitting.rotate || fitting.angles.includes(0);
  if (mayStayFlat && (asked?.width ?? widest) <= room) return flat(asked);

  const linesOf = (text: string): number => wrap(text, room, font).length;
  const lines = clamp(most / lineHeight(font), 2, 3);
  if (
    !fitting.rotate &&
    !asked &&
    fitting.shorten &&
    texts.every((text) => wrapsWell(text, room, font, lines))
  )
    return flat({ width: Math.floor(room), wrap: true }, lineHeight(font) * Math.max(...texts.map(linesOf)));

  const turns = fitting.angles.filter((angle) => angle % 180 !== 0).map(slanted);
  const whole = turns.find(({ stride }) => stride === 1);
  if (fitting.rotate && turns.length > 0) return whole ?? turns.at(-1)!;
  // Skipped dates can be inferred, but skipped names cannot.
  if (!sequential && fitting.shorten && room >= Math.min(96, (whole?.limit?.width ?? Infinity) - 8))
    return flat(limitFor(axis, widest, room));
  if (!sequential && fitting.rotate === undefined && whole) return whole;
  return flat(limitFor(axis, widest, Math.max(room, step > 36 ? 0 : 80)));
}
