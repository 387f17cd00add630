import * as echarts from 'echarts';
import { vi } from 'vitest';
import { Builder } from '../../src/index.js';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface DrawnText extends Box {
  text: string;
  color: string;
  rotated: boolean;
  /** The lines of one label have the same owner. */
  owner: unknown;
}

export interface DrawnShape extends Box {
  type: string;
  style: any;
  shape: any;
}

export interface DrawOptions {
  width?: number;
  height?: number;
  /** False builds without telling the builder the size. */
  sized?: boolean;
}

function boxOf(element: any): Box {
  const rect = element.getBoundingRect().clone();
  const transform = element.getComputedTransform();
  if (transform) rect.applyTransform(transform);
  return rect.plain();
}

/** Draws an option with real ECharts, off screen, and reads back what is there. Any complaint from ECharts throws. */
export function drawOption(option: any, { width = 800, height = 500 }: DrawOptions = {}) {
  const complaints: unknown[] = [];
  const spies = (['warn', 'error'] as const).map((level) =>
    vi.spyOn(console, level).mockImplementation((text) => complaints.push(text)),
  );
  const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, width, height });
  try {
    chart.setOption({ ...option, animation: false });
    const svg = chart.renderToSVGString();
    if (complaints.length > 0) throw new Error(`ECharts complained: ${complaints.join('; ')}`);
    const elements: any[] = chart
      .getZr()
      .storage.getDisplayList(true)
      .filter((one: any) => !one.invisible && one.style.opacity !== 0);
    const isInView = (one: any) =>
      (one.__clipPaths ?? []).every((clip: any) => encloses(boxOf(clip), boxOf(one)));
    const labels: DrawnText[] = elements
      .filter((one) => one.type === 'tspan' && one.style.text.trim() && isInView(one))
      .map((one) => ({
        ...boxOf(one),
        text: one.style.text,
        color: one.style.fill,
        rotated: Math.abs(one.transform?.[1] ?? 0) > 0.01,
        owner: one.parent,
      }));
    const shapes: DrawnShape[] = elements
      .filter((one) => one.type !== 'tspan')
      .map((one) => ({ ...boxOf(one), type: one.type, style: one.style, shape: one.shape }));
    return {
      svg,
      labels,
      shapes,
      texts: labels.map(({ text }) => text),
      /** The first text that reads so. */
      label(text: string): DrawnText {
        const found = labels.find((one) => one.text === text);
        if (!found)
          throw new Error(`"${text}" is not among ${JSON.stringify(labels.map((one) => one.text))}`);
        return found;
      },
      filled: (color: string) => shapes.filter(({ style }) => style.fill === color),
      stroked: (color: string) => shapes.filter(({ style }) => style.stroke === color && style.lineWidth > 0),
      /** Texts that leave the canvas or cover each other. */
      faults: () => layoutFaults(labels, width, height),
    };
  } finally {
    spies.forEach((spy) => spy.mockRestore());
    chart.dispose();
  }
}

/** Builds a document and draws it. */
export function draw(vseed: any, { width = 800, height = 500, sized = true }: DrawOptions = {}) {
  const builder = new Builder(vseed);
  const option: any = builder.build(sized ? { width, height } : undefined);
  const warnings = builder.diagnostics.map(({ path, message }) => `${path}: ${message}`);
  return { ...drawOption(option, { width, height }), builder, option, warnings };
}

const encloses = (outer: Box, inner: Box) =>
  inner.x >= outer.x - 1 &&
  inner.y >= outer.y - 1 &&
  inner.x + inner.width <= outer.x + outer.width + 1 &&
  inner.y + inner.height <= outer.y + outer.height + 1;

export function layoutFaults(labels: DrawnText[], width: number, height: number): string[] {
  const shared = (a: number, aSize: number, b: number, bSize: number) =>
    Math.min(a + aSize, b + bSize) - Math.max(a, b);
  const collide = (a: DrawnText, b: DrawnText) =>
    a.owner !== b.owner &&
    !(a.rotated && b.rotated) &&
    shared(a.x, a.width, b.x, b.width) > 2 &&
    shared(a.y, a.height, b.y, b.height) > 3;
  return labels.flatMap((label, i) => [
    ...(encloses({ x: 0, y: 0, width, height }, label) ? [] : [`"${label.text}" is cut off`]),
    ...labels
      .slice(i + 1)
      .filter((other) => collide(label, other))
      .map((other) => `"${label.text}" covers "${other.text}"`),
  ]);
}

export const centerOf = ({ x, y, width, height }: Box) => ({ x: x + width / 2, y: y + height / 2 });

export function deepFreeze<T>(value: T): T {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
