import type { EChartsOption, SeriesOption } from 'echarts';
import { layoutChart } from '../layout/chart.js';
import { CONTROLS, layoutPlayer } from '../layout/player-layout.js';
import type { Panel, Player } from '../model/index.js';
import { marksOf } from '../shared/panels.js';
import { playerSymbols } from '../shared/symbols.js';
import { lineHeight } from '../shared/text.js';
import { escapeHtml } from '../shared/tooltip-html.js';
import { type DrawChart, drawChart, drawPanels, eachPanel } from './chart.js';
import { type Component, Drawing, type PanelBuilder } from './drawing.js';
import { defuse } from './finish.js';
import { fontOf } from './paint.js';

type Entries = Record<string, unknown>;

const BUTTON = 14;

/** Draws each frame of a race with one panel builder, and plays them. */
export const drawFrames =
  <Kind extends Panel>(addPanel: PanelBuilder<Kind>): DrawChart =>
  (model, context) => {
    const { player } = model;
    if (!player) return drawPanels(addPanel)(model, context);
    const layout = layoutChart(model, context, layoutPlayer);
    return joinFrames(
      player.frames.map(({ panels }, index) => {
        const drawing = new Drawing({ ...model, panels }, context, layout);
        addPlayer(player, index, drawing);
        return drawChart(drawing, eachPanel(addPanel));
      }),
    );
  };

/** Adds the controls, and the name of one frame. */
function addPlayer(player: Player, index: number, drawing: Drawing): void {
  const { frames, side, loop, buttonColors, interval } = player;
  const { controls, name, style, texts } = drawing.layout.player!;
  drawing.add('title', {
    text: texts[index],
    left: 'auto',
    top: 'auto',
    ...name,
    padding: 0,
    textStyle: { ...fontOf(style), fontFamily: player.text.fontFamily, lineHeight: lineHeight(style) },
  });
  // ECharts paints all buttons in one colour, so one that differs is a picture.
  const icon = (button: keyof Player['buttonColors']): string => {
    const [path, color] = [playerSymbols[button], buttonColors[button]];
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="12" height="12"><path d="${path}" fill="${escapeHtml(color)}"/></svg>`;
    return color === buttonColors.start
      ? `path://${path}`
      : `image://data:image/svg+xml,${encodeURIComponent(svg)}`;
  };
  const isUpright = side === 'left' || side === 'right';
  const margin = (CONTROLS - BUTTON) / 2;
  const unseen = { itemStyle: { color: 'transparent', borderWidth: 0 } };
  const buttons = { color: buttonColors.start, borderWidth: 0 };
  drawing.option.timeline = {
    axisType: 'category',
    data: index === 0 ? frames.map(({ label }) => defuse(label)) : undefined,
    show: frames.length > 1,
    autoPlay: player.autoPlay,
    playInterval: interval,
    // The last frame is reached without a loop, and left with one, so that pressing play there starts again.
    loop: loop || index === frames.length - 1,
    orient: isUpright ? 'vertical' : 'horizontal',
    ...{ left: null, right: null, top: null, bottom: null, height: null },
    ...controls,
    [isUpright ? 'width' : 'height']: BUTTON,
    padding: isUpright ? [0, margin] : [margin, 0],
    label: { show: false, position: 0 },
    tooltip: { show: false },
    symbolSize: BUTTON,
    ...unseen,
    lineStyle: { color: player.railColor, width: 4 },
    progress: { lineStyle: { color: player.trackColor }, ...unseen },
    checkpointStyle: {
      symbolSize: 12,
      color: player.handleColor,
      borderColor: player.handleBorderColor,
      borderWidth: 2,
      animationDuration: Math.min(interval, 300),
      animationEasing: 'linear',
    },
    controlStyle: {
      ...buttons,
      itemSize: BUTTON,
      itemGap: 12,
      prevBtnSize: 11,
      nextBtnSize: 11,
      playIcon: icon('start'),
      stopIcon: icon('pause'),
      prevIcon: icon('backward'),
      nextIcon: icon('forward'),
    },
    emphasis: { itemStyle: { color: player.trackColor }, controlStyle: { ...buttons, opacity: 0.7 } },
  } as unknown as Component<'timeline'>;
}

/** Makes the first frame's drawing play them all. */
function joinFrames(drawings: Drawing[]): Drawing {
  alignSeries(drawings);
  const [first] = drawings;
  const versions = drawings.map(({ option }): Entries => ({
    ...option,
    timeline: { loop: (option.timeline as Entries).loop },
  }));
  const options = drawings.map((): Entries => ({}));
  for (const key of new Set(versions.flatMap(Object.keys))) {
    const parts = versions.map((version) => version[key]);
    const changed = parts.some(Array.isArray)
      ? listChanges(parts as (unknown[] | undefined)[])
      : changes(parts);
    changed?.forEach((part, frame) => (options[frame][key] = part));
  }
  first.option.options = options as EChartsOption[];
  first.frames = drawings;
  return first;
}

/** ECharts merges a frame into the one before, so each lists every series, in stacking order, if only with no data. */
function alignSeries(drawings: readonly Drawing[]): void {
  const all = new Map<unknown, SeriesOption>();
  const colorIndexes = new Map<unknown, number>();
  for (const { option, model } of drawings) {
    for (const series of option.series) if (!all.has(series.id)) all.set(series.id, series);
    for (const { id, colorIndex } of model.panels.flatMap(marksOf)) colorIndexes.set(id, colorIndex);
  }
  const place = ({ id }: SeriesOption): number => colorIndexes.get(id) ?? colorIndexes.size;
  const blanks = [...all.values()]
    .sort((a, b) => place(a) - place(b))
    .map((series) => ({ ...series, data: [] }) as SeriesOption);
  for (const drawing of drawings) drawing.arrangeSeries(blanks);
}

const isEntries = (part: unknown): part is Entries =>
  typeof part === 'object' && part !== null && !Array.isArray(part);

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (Array.isArray(a) && JSON.stringify(a) === JSON.stringify(b));

/** Components are merged by their place in the list. One that only some frames have is whole in those. */
function listChanges(lists: readonly (unknown[] | undefined)[]): unknown[] | undefined {
  const length = Math.max(...lists.map((list) => list?.length ?? 0));
  const places = Array.from({ length }, (_, i) => {
    const versions = lists.map((list) => list?.[i]);
    return versions.includes(undefined) ? versions : changes(versions);
  });
  if (!places.some(Boolean)) return undefined;
  return lists.map((list = [], frame) => list.map((_, i) => places[i]?.[frame] ?? {}));
}

/** Of each version of an option, the keys that are not the same in all; null clears a key that others set. */
function changes(versions: readonly unknown[]): unknown[] | undefined {
  if (!versions.every((part) => part === undefined || isEntries(part)))
    return versions.every((part) => isSame(part, versions[0]))
      ? undefined
      : versions.map((part) => part ?? null);
  const parts = versions as (Entries | undefined)[];
  const changed = [...new Set(parts.flatMap((part) => Object.keys(part ?? {})))].flatMap((key) => {
    const values = changes(parts.map((part) => part?.[key]));
    return values ? [{ key, values }] : [];
  });
  if (changed.length === 0) return undefined;
  return parts.map((_, i) => Object.fromEntries(changed.map(({ key, values }) => [key, values[i]])));
}
