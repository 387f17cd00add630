// Runs in the browser: draws a document with either renderer, and reads back what is there.
import * as echartsEntry from '../../src/index.js';
import * as vchartEntry from '../../src/vchart.js';
import type { Box, DrawnText, DrawOptions } from './draw.js';

declare const echarts: any, VChart: any;

export interface LiveOptions extends DrawOptions {
  animated?: boolean;
}

export interface LiveShape extends Box {
  type: string;
  /** VChart's attributes. */
  style: any;
  /** The data of a series' mark. */
  row?: any;
}

export interface Reading {
  /** The labels of each category axis, whether or not they have room. */
  categories: string[][];
  /** The legend's entries. */
  series: { name: string; color: string }[];
  /** For each entry ('' where there is none), the numbers that each of its marks holds. */
  values: Record<string, number[][]>;
  labels: DrawnText[];
}

const live: { echarts?: any; vchart?: any; size: { width: number; height: number } } = {
  size: { width: 0, height: 0 },
};

function container(id: string, { width = 800, height = 500 }: LiveOptions): HTMLElement {
  document.getElementById(id)?.remove();
  const element = Object.assign(document.createElement('div'), { id });
  element.style.cssText = `position:absolute;left:0;top:0;width:${width}px;height:${height}px;z-index:${Number(id === 'vchart')}`;
  live.size = { width, height };
  // A renderer positions its own element, so it gets one inside.
  const inner = document.body.appendChild(element).appendChild(document.createElement('div'));
  inner.style.height = '100%';
  return inner;
}

function build(entry: typeof echartsEntry | typeof vchartEntry, vseed: any, { sized = true }: LiveOptions) {
  const builder = new entry.Builder(vseed);
  const spec: any = builder.build(sized ? live.size : undefined);
  return { spec, warnings: builder.diagnostics.map(({ path, message }) => `${path}: ${message}`) };
}

function drawECharts(vseed: any, options: LiveOptions): void {
  live.echarts?.dispose();
  live.echarts = echarts.init(container('echarts', options));
  live.echarts.setOption({ ...build(echartsEntry, vseed, options).spec, animation: false });
  live.echarts.getZr().flush();
}

/** Gives the build's warnings. */
function drawVChart(vseed: any, options: LiveOptions): string[] {
  live.vchart?.release();
  const dom = container('vchart', options);
  const { spec, warnings } = build(vchartEntry, vseed, options);
  live.vchart = new VChart.VChart(spec, {
    dom,
    animation: options.animated ?? false,
    onError: console.error,
  });
  live.vchart.renderSync();
  return warnings;
}

function updateVChart(vseed: any): void {
  live.vchart.updateSpecSync(build(vchartEntry, vseed, {}).spec);
}

function readECharts(): Reading {
  const model = live.echarts.getModel();
  const components = (mainType: string): any[] => model.findComponents({ mainType });
  const values: Reading['values'] = {};
  for (const series of model.getSeries()) {
    const { id, name, type, data, links, coordinateSystem } = series.option;
    // A sketch that is no mark has one empty item.
    if (
      (coordinateSystem === 'none' && typeof data[0] !== 'number') ||
      /( spacer| points| floor| band)$|^entry /.test(id)
    )
      continue;
    if (links) {
      (values[''] ??= []).push(...[...data, ...links].map(({ value }) => [value].flat().slice(-1)));
      continue;
    }
    // The last item of a radar only closes its ring.
    for (const item of type === 'line' && coordinateSystem === 'polar' ? data.slice(0, -1) : data) {
      const numbers = [item?.value ?? item].flat();
      if (!numbers.includes(null)) (values[(type === 'pie' ? item.name : name) ?? ''] ??= []).push(numbers);
    }
  }
  const labels = live.echarts
    .getZr()
    .storage.getDisplayList(true)
    .filter((one: any) => one.type === 'tspan' && !one.invisible && one.style.text.trim())
    .map((one: any) => {
      const box = one.getBoundingRect().clone();
      if (one.getComputedTransform()) box.applyTransform(one.getComputedTransform());
      return { ...box.plain(), text: one.style.text, color: one.style.fill };
    });
  return {
    categories: ['xAxis', 'yAxis']
      .flatMap(components)
      .filter(({ option }) => option.type === 'category' && option.axisLabel.show)
      .map(({ axis }) => axis.scale.getTicks().map((tick: any) => axis.scale.getLabel(tick))),
    series: components('legend').flatMap(({ option }) =>
      option.data.map(({ name, itemStyle }: any) => ({ name, color: itemStyle.color })),
    ),
    values,
    labels,
  };
}

function boxOf(graphic: any): Box {
  const { x1, y1, x2, y2 } = graphic.globalAABBBounds;
  return { x: x1, y: y1, width: x2 - x1, height: y2 - y1 };
}

/** What VChart shows, less what a clipped group hides, such as the other pages of a legend. */
function graphicsOf(group: any, clip?: Box): any[] {
  return group.getChildren().flatMap((child: any) => {
    const { visible, visibleAll, opacity } = child.attribute;
    if (visibleAll === false || opacity === 0) return [];
    if (child.isContainer) return graphicsOf(child, child.attribute.clip ? boxOf(child) : clip);
    const { x, y, width, height } = boxOf(child);
    const [middleX, middleY] = [x + width / 2, y + height / 2];
    const isClipped =
      clip &&
      child.type === 'text' &&
      (middleX < clip.x ||
        middleY < clip.y ||
        middleX > clip.x + clip.width ||
        middleY > clip.y + clip.height);
    return visible === false || isClipped || !Number.isFinite(width) ? [] : child;
  });
}

/** A sankey's nodes and links hold their rows. */
const unwrap = (row: any) => row?.datum ?? row;

function readVChart(): Reading & { shapes: LiveShape[]; description: string | null } {
  const chart = live.vchart.getChart();
  const graphics = graphicsOf(live.vchart.getStage().defaultLayer);
  const values: Reading['values'] = {};
  const rows = chart.getAllSeries().flatMap((series: any) => series.getViewData()?.latestData ?? []);
  for (const row of rows.flatMap((one: any) => (one.links ? [...one.nodes, ...one.links].map(unwrap) : one)))
    if (row.run !== undefined && row.value !== null && row.outlier === undefined)
      (values[row.series ?? ''] ??= []).push([row.value]);
  const labels = graphics
    .filter(({ type }) => type === 'text')
    .flatMap((graphic, owner) => {
      const lines: string[] = graphic.cache?.layoutData?.lines.map(({ str }: any) => str) ?? [];
      const { fill, angle, stroke, lineWidth = 0 } = graphic.attribute;
      const whole = boxOf(graphic);
      // The bounds take in the halo.
      const margin = stroke && lineWidth > 0 ? lineWidth / 2 + 1 : 0;
      const height = (whole.height - 2 * margin) / lines.length;
      const box = { x: whole.x + margin, width: whole.width - 2 * margin, height };
      const rotated = Math.abs(Math.sin(2 * (angle ?? 0))) > 0.01;
      return lines.map((text, i) => ({
        ...box,
        y: whole.y + margin + i * height,
        text,
        color: fill,
        rotated,
        owner,
      }));
    })
    .filter(({ text }) => text.trim());
  const axes = (orient: string): any[] =>
    chart.getComponentsByKey('axes').filter((axis: any) => axis.getOrient() === orient);
  return {
    categories: ['bottom', 'left']
      .flatMap(axes)
      .filter((axis) => axis.getSpec().type === 'band' && axis.getSpec().label.visible)
      .map((axis) =>
        axis
          .getScale()
          .domain()
          .map((place: number) => [axis.getSpec().label.formatMethod(place)].flat().join(' ')),
      ),
    series: live.vchart
      .getStage()
      .findAll(({ name }: any) => name === 'legend', true)
      .flatMap(({ attribute }: any) => attribute.items ?? [])
      .map(({ label, shape }: any) => ({ name: label, color: shape.fill })),
    values,
    labels,
    shapes: graphics
      .filter(({ type }) => type !== 'text')
      .map((graphic) => ({
        ...boxOf(graphic),
        type: graphic.type,
        style: JSON.parse(JSON.stringify({ ...graphic.attribute, points: undefined, segments: undefined })),
        row:
          unwrap(graphic.context?.data?.[0])?.run === undefined ? undefined : unwrap(graphic.context.data[0]),
      })),
    description: live.vchart.getCanvas().getAttribute('aria-label'),
  };
}

/** Of the coloured pixels in either drawing, the share that the other has nothing like within two pixels. */
function colorMismatch(): number {
  const { width, height } = live.size;
  live.vchart.getStage().render();
  const [a, b] = ['echarts', 'vchart'].map((id) => {
    const context = new OffscreenCanvas(width, height).getContext('2d')!;
    context.fillStyle = '#808080';
    context.fillRect(0, 0, width, height);
    document
      .querySelectorAll<HTMLCanvasElement>(`#${id} canvas`)
      .forEach((canvas) => context.drawImage(canvas, 0, 0, width, height));
    return context.getImageData(0, 0, width, height).data;
  });
  const nearby = [0, -1, 1, -2, 2].flatMap((dy) => [0, -1, 1, -2, 2].map((dx) => (dy * width + dx) * 4));
  let [colored, unmatched] = [0, 0];
  for (const [own, other] of [
    [a, b],
    [b, a],
  ]) {
    for (let i = 0; i < own.length; i += 4) {
      if (Math.max(own[i], own[i + 1], own[i + 2]) - Math.min(own[i], own[i + 1], own[i + 2]) < 48) continue;
      colored++;
      if (!nearby.some((step) => [0, 1, 2].every((c) => Math.abs(own[i + c] - other[i + step + c]) < 40)))
        unmatched++;
    }
  }
  return colored && unmatched / colored;
}

const renderers = { live, drawECharts, drawVChart, updateVChart, readECharts, readVChart, colorMismatch };
export type Renderers = typeof renderers;
Object.assign(window, { renderers });
