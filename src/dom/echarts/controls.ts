import type { EChartsOption } from 'echarts';
import type { ChartModel } from '../../../builders/model/index.js';
import type { ViewContext } from './context.js';

/** The controls that ECharts draws: the legend and a race's player. A new option would put them back to the start. */
export class Controls {
  /** The frame of a race that is shown. */
  frame = 0;
  /** Undefined until the reader or the race's end has changed it. */
  isPlaying: boolean | undefined;
  /** By the id of a legend: the entry that it is scrolled to. */
  readonly #scrolled = new Map<string, number>();
  #range: number[] | undefined;
  #model: ChartModel | undefined;

  attach(view: ViewContext, onFrame: () => void): void {
    const { instance, host } = view;
    const on = <Event>(type: string, handler: (event: Event) => void): void =>
      void instance.on(type, (event) => handler(event as Event));

    // ECharts reports the two clicks of a double click alike.
    let clicks = 0;
    for (const capture of [true, false])
      view.holder.addEventListener('click', ({ detail }) => (clicks = capture ? detail : 0), {
        capture,
        signal: view.signal,
      });
    on('legendselectchanged', ({ name, selected }: { name: string; selected: Record<string, boolean> }) => {
      const { model, names } = view.drawing;
      if (!names.includes(name)) return;
      const isDouble = clicks === 2;
      const isolates = names.some((other) => other !== name && selected[other] !== false);
      const isHidden = (place: number): boolean =>
        isDouble ? isolates && names[place] !== name : selected[names[place]] === false;
      host.hide(new Set(model.colorItems.filter((_, place) => isHidden(place)).map(({ id }) => id)));
      host.emit('legend', () => {
        const series = names.map((_, place) => ({
          ...model.interaction!.seriesAt(place),
          hidden: isHidden(place),
        }));
        return { ...series[names.indexOf(name)], series };
      });
    });
    on('legendscroll', (event: { legendId: string; scrollDataIndex: number }) =>
      this.#scrolled.set(event.legendId, event.scrollDataIndex),
    );
    on('datarangeselected', ({ selected }: { selected: number[] }) => (this.#range = selected));
    on('timelineplaychanged', ({ playState }: { playState: boolean }) => (this.isPlaying = playState));
    on('timelinechanged', ({ currentIndex: index }: { currentIndex: number }) => {
      const { player } = view.drawing.model;
      if (!player?.frames[index]) return;
      this.frame = index;
      onFrame();
      host.emit('frame', () => ({ field: player.field, value: player.frames[index].value, index }));
    });
  }

  /** Keeps what still makes sense for a model. */
  follow(model: ChartModel): void {
    const [before, after] = [this.#model, (this.#model = model)].map((one) => ({
      frames: JSON.stringify([one?.player?.autoPlay, one?.player?.frames.map(({ label }) => label)]),
      entries: JSON.stringify(one?.colorItems.map(({ id }) => id)),
      ramp: `${one?.ramp?.min} ${one?.ramp?.max} ${one?.legend?.handleColor}`,
    }));
    if (before.frames !== after.frames) [this.frame, this.isPlaying] = [0, undefined];
    if (before.entries !== after.entries) this.#scrolled.clear();
    if (before.ramp !== after.ramp) this.#range = undefined;
  }

  /** The option, with the controls as the reader left them. */
  restore(option: EChartsOption): EChartsOption {
    const { legend, visualMap, timeline } = option;
    const restored = { ...option };
    if (legend)
      restored.legend = [legend].flat().map((one, place) => {
        const id = String(one.id ?? `legend ${place}`);
        return { ...one, id, scrollDataIndex: this.#scrolled.get(id) ?? 0 };
      });
    if (visualMap && this.#range)
      restored.visualMap = [visualMap]
        .flat()
        .map((one) => ('calculable' in one ? { ...one, range: this.#range } : one));
    if (timeline && !Array.isArray(timeline))
      restored.timeline = {
        ...timeline,
        currentIndex: this.frame,
        autoPlay: this.isPlaying ?? timeline.autoPlay,
      };
    return restored;
  }
}
