import type { AxesPanel } from '../layout/axes-fit.js';
import { CONTROLS } from '../layout/player-layout.js';
import type { Axis, BandAxis, LinearAxis, Player } from '../model/index.js';
import { textSize } from '../shared/text.js';
import { bandScale } from './axes.js';
import type { Drawing, Part } from './drawing.js';
import { idOf } from './placement.js';
import { addShapes, LAYERS } from './custom-marks.js';

type Callback = (...given: unknown[]) => unknown;

export function addFrameName({ text: { fontFamily } }: Player, index: number, drawing: Drawing): void {
  const { name, style, texts } = drawing.layout.player!;
  const text = texts[index];
  const { width, height } = textSize(text, style);
  addShapes(
    'frame',
    LAYERS.text,
    drawing,
    ({ size }) => {
      const [x, y] = [size.width - name.right! - width, name.top ?? size.height - name.bottom! - height];
      return [{ kind: 'note', note: { text, style }, box: { x, y, width, height }, flush: 'right' }];
    },
    'nothing',
  );
  (drawing.spec.customMark!.at(-1)!.style as Part).fontFamily = fontFamily;
}

/**
 * VChart's player swaps only data. So every row names its frame, each callback of the spec passes on to that
 * frame's own, and the axes take their ranges from the data.
 */
export function joinFrames(player: Player, drawings: readonly Drawing[]): Part {
  const specs = drawings.map(({ spec }) => spec);
  const joined = { ...specs[0] };
  const listOf = (kind: 'series' | 'customMark', key: string): Part[] =>
    [...new Set(specs.flatMap((spec) => spec[kind] ?? []).map((part) => part[key]))].map(
      (id) => blend(specs.map((spec) => spec[kind]?.find((part) => part[key] === id))) as Part,
    );
  const rulers = drawings[0].model.panels.flatMap((panel, i) =>
    panel.kind === 'cartesian'
      ? addRuler(
          drawings.map(({ model }) => model.panels[i] as AxesPanel),
          drawings,
          joined,
        )
      : [],
  );
  const ids = [...new Set(specs.flatMap(({ data = [] }) => data.map(({ id }) => id)))];
  const frames = specs.map(({ data = [] }, frame) => {
    const rows = new Map(data.map(({ id, values }) => [id, values as Part[]]));
    for (const values of rows.values()) for (const row of values) row.frame = frame;
    return { data: ids.map((id) => ({ id, values: rows.get(id) ?? [] })) };
  });
  return {
    ...joined,
    // VChart takes over the data that it starts with, and the player needs the first frame's again.
    data: frames[0].data.map((data) => ({ ...data })),
    series: [...rulers, ...listOf('series', 'id')],
    customMark: listOf('customMark', 'name'),
    region: specs[0].region?.map((_, i) => blend(specs.map(({ region }) => region![i]))),
    tooltip: blend(specs.map(({ tooltip }) => tooltip)),
    player: frames.length > 1 ? { ...controls(player, drawings[0]), specs: frames } : undefined,
  };
}

/** The frame of the first row among a callback's arguments, however VChart has wrapped it. */
function frameIn(given: unknown): number | undefined {
  if (!Array.isArray(given)) {
    const part = (given ?? {}) as Part;
    return typeof part.frame === 'number'
      ? part.frame
      : (part.datum ?? part.data)
        ? frameIn(part.datum ?? part.data)
        : undefined;
  }
  for (const one of given) {
    const frame = frameIn(one);
    if (frame !== undefined) return frame;
  }
}

/** One part that serves for all of its versions. What any frame switches on is on. */
function blend(versions: readonly unknown[]): unknown {
  const first = versions.find((version) => version !== undefined);
  if (typeof first === 'function')
    return (...given: unknown[]) => ((versions[frameIn(given) ?? -1] ?? first) as Callback)(...given);
  if (typeof first === 'boolean') return versions.find(Boolean) ?? false;
  if (typeof first !== 'object' || first === null || Array.isArray(first)) return first;
  const parts = versions as (Part | undefined)[];
  const keys = new Set(parts.flatMap((part) => Object.keys(part ?? {})));
  return Object.fromEntries([...keys].map((key) => [key, blend(parts.map((part) => part?.[key]))]));
}

const placesOn = (axis: Axis): number[] =>
  axis.kind === 'band' ? (axis.ids ?? [...axis.labels.keys()]) : [axis.min, axis.max];

/** Frees the axes that change, and gives the unseen series that spans them in each frame. */
function addRuler(panels: AxesPanel[], drawings: readonly Drawing[], spec: Drawing['spec']): Part[] {
  if (panels.every(({ frame }) => frame.x === panels[0].frame.x && frame.y === panels[0].frame.y)) return [];
  for (const name of ['x', 'y'] as const) {
    const index = spec.axes!.findIndex(({ id }) => id === idOf(panels[0], name));
    const axes = panels.map(({ frame }) => frame[name]);
    const fits = panels.map((panel) => drawings[0].layout.axesFits.get(panel)!.axes[name]!);
    // Labels turn and shorten as the hardest frame needs.
    const hardest = fits.reduce((best, { depth }, i) => (depth >= fits[best].depth ? i : best), 0);
    const part = drawings[hardest].spec.axes![index];
    const [label, tick] = [part.label as Part, part.tick as Part];
    if (axes[0].kind === 'band') {
      const labels: string[] = [];
      for (const axis of axes as BandAxis[])
        placesOn(axis).forEach((id, place) => (labels[id] = axis.labels[place]));
      const { formatMethod } = bandScale({ ...axes[0], labels, ids: undefined }, fits[hardest]);
      Object.assign(label, { formatMethod, autoHide: axes[0].sequential || fits[hardest].stride > 1 });
      tick.tickStep = 1;
      for (const crosshair of spec.crosshair ?? []) {
        const pointer = crosshair[`${name}Field`] as { bindingAxesIndex?: number[]; label: Part };
        if (pointer.bindingAxesIndex?.[0] === index && pointer.label.visible)
          pointer.label.formatMethod = (id: number) => labels[id];
      }
      delete part.domain;
    } else {
      let { ticks } = fits[0];
      tick.tickMode = (scale: { domain(): number[] }) => {
        const [min, max] = scale.domain();
        const misses = (axes as LinearAxis[]).map(
          (axis) => Math.abs(axis.min - min) + Math.abs(axis.max - max),
        );
        ({ ticks } = fits[Math.max(0, misses.indexOf(Math.min(...misses)))]);
        return ticks.map(({ at }) => at);
      };
      // VChart asks for the ticks' text straight after the ticks.
      label.formatMethod = (value: number) => ticks.find(({ at }) => at === value)?.text ?? '';
      for (const end of ['min', 'max'] as const)
        if ((axes as LinearAxis[]).some((axis) => axis[end] !== part[end])) delete part[end];
    }
    spec.axes![index] = {
      ...part,
      animation: spec.animation,
      animationUpdate: part.animationUpdate ?? drawings[0].model.motion.update,
    };
  }
  const id = idOf(panels[0], 'ruler');
  panels.forEach(({ frame }, i) => {
    const [xs, ys] = [placesOn(frame.x), placesOn(frame.y)];
    const values = Array.from({ length: Math.max(xs.length, ys.length) }, (_, n) => ({
      x: xs[n] ?? xs[0],
      y: ys[n] ?? ys[0],
    }));
    drawings[i].add('data', { id, values });
  });
  const direction = panels[0].frame.y.kind === 'band' ? 'horizontal' : 'vertical';
  const regionId = idOf(panels[0], 'plot');
  return [
    {
      type: 'scatter',
      id,
      dataId: id,
      regionId,
      direction,
      xField: 'x',
      yField: 'y',
      animation: false,
      point: { visible: false },
    },
  ];
}

function controls(player: Player, { layout }: Drawing): Part {
  const { side, buttonColors } = player;
  const isUpright = side === 'left' || side === 'right';
  const thickness = isUpright ? 'width' : 'height';
  return {
    type: 'discrete',
    auto: player.autoPlay,
    loop: player.loop,
    interval: player.interval,
    layoutType: 'absolute',
    orient: side,
    position: 'start',
    padding: 0,
    ...layout.player!.controls,
    [thickness]: CONTROLS,
    slider: {
      railStyle: { fill: player.railColor, fillOpacity: 1, [thickness]: 4 },
      trackStyle: { fill: player.trackColor, fillOpacity: 1 },
      handlerStyle: { fill: player.handleColor, stroke: player.handleBorderColor, lineWidth: 2, size: 12 },
    },
    controller: Object.fromEntries(
      Object.entries(buttonColors).map(([button, fill]) => [
        button,
        { style: { fill, fillOpacity: 1, size: button.endsWith('ward') ? 11 : CONTROLS } },
      ]),
    ),
  };
}
