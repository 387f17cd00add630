import type { EChartsOption, SeriesOption } from 'echarts';
import type { ECharts } from 'echarts/core';
import type { Drawing } from '../../../builders/echarts/drawing.js';
import { MANY } from '../../../builders/echarts/series-builder.js';
import type { Motion, Phase } from '../../../builders/model/index.js';
import { markCount } from '../../../builders/shared/panels.js';
import { echartsUpdates } from '../../echarts-updates.js';
import { create, FILL, setAttributes } from '../nodes.js';
import { isSame } from '../same.js';
import type { CreateView, Showing, View, ViewHost } from '../view.js';
import type { Brusher } from './brush.js';
import type { ViewContext } from './context.js';
import { Controls } from './controls.js';
import { finishCustomSeries, flattened, durationOf, stillLabels } from './effects.js';
import { checkInternals } from './internals.js';
import type { Loop } from './loop.js';
import type { Built, Morph } from './morph.js';
import { packed } from './pack.js';
import { instanceIn, loadParts } from './parts.js';
import { Pointer } from './pointer.js';
import type { Zoomer } from './zoomer.js';

// For pictures. Imported from here, these stay in the view's chunk, which compresses better than two.
export { instanceIn, loadParts };

export const createEChartsView: CreateView = (host) => new EChartsView(host);

/** What lives as long as the instance. */
interface Attached {
  view: ViewContext;
  /** Each of these joins when a document first asks for it. */
  brusher?: Brusher;
  loop?: Loop;
  zooms?: boolean;
  life: AbortController;
}

/** What add-ons work with. */
export interface Parts extends Attached {
  pointer: Pointer;
  controls: Controls;
  zoomer?: Zoomer;
  showing: Showing;
}

const STILL: Motion = { morph: false };

class EChartsView implements View {
  readonly #holder = create('div', FILL, { id: `chartfold-${Math.random().toString(36).slice(2)}` });
  readonly #controls = new Controls();
  readonly #pointer = new Pointer();
  #zoomer: Zoomer | undefined;
  #live: Attached | undefined;
  #showing!: Showing;
  #built!: Built;
  /** The option that is on the canvas. */
  #painted: EChartsOption = {};
  #isMorphing = false;

  constructor(private readonly host: ViewHost) {
    const { element, use } = host;
    element.append(this.#holder);
    // The role makes a screen reader pass the arrow keys on.
    setAttributes(element, { role: 'application', tabindex: 0, 'aria-labelledby': this.#holder.id });
    element.onfocus = () => use('keyboard');
    element.onkeydown = async (event) => (await use('keyboard')).pressed?.(event);
  }

  get parts(): Parts | undefined {
    return (
      this.#live && {
        ...this.#live,
        pointer: this.#pointer,
        controls: this.#controls,
        zoomer: this.#zoomer,
        showing: this.#showing,
      }
    );
  }

  get instance(): ECharts | undefined {
    return this.#live?.view.instance;
  }

  async show(showing: Showing): Promise<void> {
    const { model, isNew, signal } = showing;
    const isFirst = !this.#live;
    const { zoom } = showing.modules.interactions;
    this.#zoomer ??= zoom && new zoom.Zoomer(() => this.#zoom());
    const { appear, update } = model.motion;
    // Lines and points rise from the baseline as an update of a flat chart.
    const rises = isFirst && appear?.effect === 'growth' && !model.player;
    const built = this.#build(showing, { ...model.motion, morph: false, update: rises ? appear : update });
    const morph = this.#morphTo(built, showing);
    await loadParts(morph?.to ?? built.option);
    if (signal.aborted) return;

    // The marks on the canvas have to carry the names that the new ones look for.
    if (morph) {
      const { instance } = this.#connect().view;
      this.#settle();
      instance.setOption(this.#controls.restore(morph.from), { notMerge: true });
    }
    [this.#showing, this.#built] = [showing, built];
    setAttributes(this.#holder, { role: 'img', 'aria-label': model.description });
    setAttributes(this.host.element, { 'aria-description': showing.ui.say('keys') });
    this.#controls.follow(model);
    this.#zoomer?.follow(model);
    const { brusher, view } = this.#connect();
    checkInternals(view.instance, showing.context);
    if (isNew) {
      this.#pointer.forget();
      brusher?.clear();
    }
    if (rises) this.#flatten(built);
    this.#paint(durationOf(isFirst ? appear : update), morph);
  }

  restyle(): void {
    this.#paint();
  }

  dispose(): void {
    this.#live?.life.abort();
    this.instance?.dispose();
    this.#live = undefined;
  }

  #build({ model, vseed, modules, context }: Showing, motion: Motion): Built {
    const drawing = modules.draw({ ...(this.#zoomer?.apply(model) ?? model), motion }, context);
    this.#pointer.narrowTooltips(drawing.option);
    const option = echartsUpdates.apply(drawing.option, vseed, model);
    // The view sets the description itself, which spares loading a part of ECharts.
    const { aria, ...rest } = option;
    return {
      drawing,
      option: isSame(aria, { enabled: true, label: { description: model.description } }) ? rest : option,
    };
  }

  #morphTo(built: Built, { model, modules }: Showing): Morph | undefined {
    const last = this.#live && this.#built;
    if (
      !last ||
      !model.motion.morph ||
      !model.motion.update ||
      last.drawing.model.chartType === model.chartType
    )
      return undefined;
    if ([last, built].some(({ drawing }) => drawing.frames || markCount(drawing.model) > MANY))
      return undefined;
    return modules.interactions.morph?.planMorph(last, built);
  }

  #connect(): Attached {
    const { width, height } = this.#showing.context.canvas;
    const instance = instanceIn(this.#holder, { width, height }, this.instance);
    const live = this.#live?.view.instance === instance ? this.#live : this.#start(instance);
    const { brush, loop } = this.#showing.modules.interactions;
    live.brusher ??= brush && new brush.Brusher(live.view, () => this.#paint());
    if (!live.zooms) this.#zoomer?.attach(live.view);
    live.zooms = this.#zoomer !== undefined;
    live.loop ??= loop && new loop.Loop(live.view, (phase) => this.#replay(phase));
    return live;
  }

  #start(instance: ECharts): Attached {
    this.#live?.life.abort();
    const life = new AbortController();
    const current = (): Drawing => this.#built.drawing.frames?.[this.#controls.frame] ?? this.#built.drawing;
    const view: ViewContext = {
      host: this.host,
      instance,
      holder: this.#holder,
      signal: life.signal,
      get drawing() {
        return current();
      },
    };
    const live: Attached = { view, life };
    instance.on('finished', () => void (this.#isMorphing = false));
    this.#pointer.attach(view);

    this.#controls.attach(view, () => {
      this.#pointer.forget();
      stillLabels(view);
      if (!live.brusher?.selection && !this.host.addons.some(({ restyle }) => restyle)) return;
      live.brusher?.clear();
      this.#paint();
    });
    return (this.#live = live);
  }

  /** Puts what was built on the canvas, where it takes `duration` milliseconds to arrive. */
  #paint(duration = 0, morph?: Morph): void {
    if (!this.#live) return;
    const { view, brusher, loop } = this.#live;
    const { instance, drawing } = view;
    const { width, height } = this.#showing.context.canvas;
    loop?.stop();
    const plain = this.#controls.restore(this.#brushed(morph?.to ?? this.#built.option));
    const option = markCount(drawing.model) > MANY && !drawing.model.player ? packed(plain) : plain;
    // A resize draws the option that is waiting, which spares drawing the old one at the new size.
    const resizes = width !== instance.getWidth() || height !== instance.getHeight();
    const wasCut = this.#settle();
    const moves = (duration > 0 && !wasCut) || drawing.model.player !== undefined;
    [this.#painted, this.#isMorphing] = [drawing.option, morph !== undefined];
    instance.setOption(moves ? option : { ...option, animation: false }, {
      notMerge: true,
      lazyUpdate: resizes,
      transition: morph?.transition,
    });
    if (resizes) instance.resize({ width, height });
    if (!this.#live) return;
    stillLabels(view);
    this.#zoomer?.showSlider(this.#showing.ui);
    const drags = brusher?.touchAction ?? this.#zoomer?.touchAction ?? '';
    Object.assign(this.#holder.style, { touchAction: drags, userSelect: drags && 'none' });
    brusher?.drawAreas();
    if (!brusher?.selection) loop?.start(duration);
  }

  /** Ends what would spoil the next drawing. True if that was a morph, whose shapes ECharts would keep half way for good. */
  #settle(): boolean {
    const instance = this.instance!;
    const wasMorphing = this.#isMorphing;
    this.#isMorphing = false;
    if (wasMorphing) instance.clear();
    else finishCustomSeries(instance, this.#painted);
    return wasMorphing;
  }

  #brushed(option: EChartsOption): EChartsOption {
    const { view, brusher } = this.#live!;
    const { drawing } = view;
    const styler = brusher?.selection ? brusher : this.host.addons.find((addon) => addon?.restyle);
    if (!styler) return option;
    const restyle = (series: SeriesOption | SeriesOption[] = []): SeriesOption[] =>
      styler.restyle!([series].flat(), drawing);
    if (!drawing.model.player) return { ...option, series: restyle(option.series) };
    const { frame } = this.#controls;
    const series = restyle(drawing.option.series).map((one) => ({ ...one, animation: false }));
    return { ...option, options: option.options!.map((one, i) => (i === frame ? { ...one, series } : one)) };
  }

  #flatten({ option, drawing }: Built): boolean {
    const flat = flattened(this.#controls.restore(option), drawing);
    if (flat) this.instance!.setOption(flat, { notMerge: true });
    return flat !== undefined;
  }

  #zoom(): void {
    const { loop } = this.#showing.model.motion;
    this.#built = this.#build(this.#showing, { ...STILL, loop });
    this.#pointer.forget();
    this.#live!.brusher?.clear();
    // The part that is now shown may need a part of ECharts, such as points on a line.
    void loadParts(this.#built.option).then(() => {
      if (!this.#live) return;
      this.#connect();
      this.#paint();
    });
  }

  #replay(phase: Phase): void {
    const built = this.#build(this.#showing, { ...STILL, appear: phase, update: phase });
    const option = this.#controls.restore(built.option);
    const instance = this.instance!;
    // ECharts brings in only the series that are new to it.
    if (phase.effect !== 'growth' || !this.#flatten(built)) {
      const bare = Object.entries(option).filter(([key]) => !['series', 'legend', 'visualMap'].includes(key));
      instance.setOption(Object.fromEntries(bare), { notMerge: true });
    }
    instance.setOption(option, { notMerge: true });
    stillLabels(this.#live!.view);
  }
}
