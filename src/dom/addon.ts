import type { SeriesOption } from 'echarts';
import type { Drawing, MarkRef } from '../../builders/echarts/drawing.js';
import type { CellOrigin } from '../../builders/model/index.js';
import type { Filter } from '../document/types/selectors.js';
import type { VSeed } from '../document/types/vseed.js';
import type { ChartSettings, MountedChart } from './api.js';
import type { Compilation, Compiled } from './compilation.js';
import type { Hit } from './echarts/pointer.js';
import type { Emitter } from './emitter.js';
import type { ChartEvents, EventName } from './events.js';
import type { Stage } from './stage.js';
import type { Ui } from './ui.js';

/** What a mounted chart lends to its add-ons. */
export interface Live {
  chart: MountedChart;
  stage: Stage;
  compilation: Compilation;
  settings: ChartSettings;
  /** What is drawn. Undefined while a message or a placeholder is shown. */
  compiled?: Compiled;
  /** What `select` was given, until the selection takes it up. */
  toSelect?: Filter | null;
  /** In the order of their loaders, with gaps. */
  addons: Addon[];
  /** Aborted when the chart is disposed of. */
  signal: AbortSignal;
  emit: Emitter['emit'];
  ui(): Ui;
  /** Loads an add-on, unless the chart has it. */
  use(name: AddonName): Promise<Addon>;
  /** Compiles the document again, and draws it. */
  redraw(): void;
}

export type Compile = (vseed: VSeed) => Promise<Compiled | undefined>;

/** Behaviour that joins a chart when it is first asked for, and stays. */
export interface Addon {
  /** Stands round the compilation, so it may change the document or the result. With no result, nothing is drawn. */
  compile?(vseed: VSeed, next: Compile, signal: AbortSignal): ReturnType<Compile>;
  /** A drawing, or an error's message, is on the page. */
  drawn?(): void;
  /** Gets the view's events before the user's handlers do. */
  heard?<Name extends EventName>(name: Name, make: () => ChartEvents[Name]): void;
  /** A click on the canvas, on a mark or beside it. */
  clicked?(hit: Hit, event: Event): void;
  /** The marks in the brush, which are undefined when the reader has removed it. */
  brushed?(marks: readonly MarkRef[] | undefined, isDone: boolean): void;
  pressed?(event: KeyboardEvent): void;
  /** Present while the add-on has a style to give the marks. */
  restyle?(series: SeriesOption[], drawing: Drawing): SeriesOption[];
  /** Whether a table's cell is selected. */
  holds?(origin: () => CellOrigin): boolean;
}

/** Each stands round the compilation of those after it. */
export const addonLoaders = {
  stream: () => import('./addons/stream.js'),
  loading: () => import('./addons/loading.js'),
  drill: () => import('./addons/drill.js'),
  link: () => import('./addons/link.js'),
  query: () => import('./addons/query.js'),
  steady: () => import('./addons/steady.js'),
  selection: () => import('./addons/selection.js'),
  toolbar: () => import('./addons/toolbar.js'),
  keyboard: () => import('./addons/keyboard.js'),
} satisfies Record<string, () => Promise<{ attach(live: Live): Addon }>>;

export type AddonName = keyof typeof addonLoaders;

/** A setting that a document may make too. */
export const isOn = ({ settings, compilation }: Live, key: 'selectable' | 'toolbar'): boolean =>
  !!(settings[key] ?? compilation.vseed?.[key]);

/** Loads the add-ons that a chart's settings and document ask for. */
export function loadAddons(live: Live): Promise<unknown> {
  const { loading, link, query } = live.settings;
  const { vseed, appended } = live.compilation;
  const wanted: Partial<Record<AddonName, unknown>> = {
    loading,
    stream: appended.length,
    drill: vseed?.dimensions?.some?.((dimension) => dimension?.levels),
    link,
    query,
    steady: link,
    selection: link || live.toSelect !== undefined || isOn(live, 'selectable'),
    toolbar: isOn(live, 'toolbar'),
  };
  return Promise.all(Object.entries(wanted).map(([name, is]) => is && live.use(name as AddonName)));
}
