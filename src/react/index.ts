'use client';

import {
  createElement,
  type CSSProperties,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
} from 'react';
import type { Filter } from '../document/types/selectors.js';
import type { AnyVSeed, VSeed } from '../document/types/vseed.js';
import type { ChartSettings, MountedChart, Query, Question } from '../dom/api.js';
import { type EventName, eventNames, type Handler } from '../dom/events.js';
import { mount } from '../dom/mount.js';
import { isSame } from '../dom/same.js';

/** `onClick`, `onDimensionHover`, `onPointerOver` and so on. */
type PropName<Name extends string> = Name extends `pointer${infer Rest}`
  ? `onPointer${Capitalize<Rest>}`
  : Name extends 'dblclick'
    ? 'onDoubleClick'
    : Name extends 'contextmenu'
      ? 'onContextMenu'
      : `on${Capitalize<Name>}`;

type Handlers = { [Name in EventName as PropName<Name>]?: Handler<Name> };

/** The props of `Chart`. Each event of a mounted chart has a handler, such as `onClick`. */
export interface ChartProps extends Handlers, ChartSettings {
  /** The document. The chart is updated when this is another object, unless all of its values are the same. */
  vseed: VSeed | AnyVSeed | Question;
  /** The marks to select. They are selected again whenever it changes. */
  selection?: Filter | null;
  /** The id of the chart's element. */
  id?: string;
  /** Its class. */
  className?: string;
  /** Its style. */
  style?: CSSProperties;
}

function handlerOf(props: Handlers, name: EventName): Handler<EventName> | undefined {
  const wanted = `on${name === 'dblclick' ? 'doubleclick' : name.toLowerCase()}`;
  return Object.entries(props).find(([key]) => key.toLowerCase() === wanted)?.[1] as Handler<EventName>;
}

/** A mounted chart. Its `ref` is the chart that `mount` gives. */
export const Chart = forwardRef<MountedChart | undefined, ChartProps>(function Chart(props, ref) {
  const { vseed, selection, selectable, toolbar, loading, link, id, className, style } = props;
  const element = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  const shown = useRef(vseed);
  /** The message that `onError` was last given, while the chart still fails. */
  const failure = useRef<string | undefined>(undefined);
  const selected = useRef(selection);
  // A function written inline is new in every render, which is no reason to ask again.
  const [ask] = useState(
    (): Query =>
      (...given) =>
        latest.current.query!(...given),
  );
  const settings = { selectable, toolbar, loading, link, query: props.query && ask };
  const configured = useRef(settings);
  const [chart, setChart] = useState<MountedChart>();

  useEffect(() => {
    latest.current = props;
  });
  useEffect(() => {
    const mounted = mount(element.current!, (shown.current = latest.current.vseed), configured.current);
    if (selected.current !== undefined) void mounted.select(selected.current);
    for (const name of eventNames)
      if (name !== 'error') mounted.on(name, (event) => handlerOf(latest.current, name)?.(event));
    // A handler that sets state renders again. With a document that differs each time, that would never end.
    mounted.on('error', (event) => {
      if (event.message === failure.current) return;
      failure.current = event.message;
      latest.current.onError?.(event);
    });
    setChart(mounted);
    return () => mounted.dispose();
  }, []);
  useEffect(() => {
    // A document written inline is a new object in every render.
    if (!chart || isSame(shown.current, vseed)) return;
    void chart.update((shown.current = vseed)).then(() => {
      if (!chart.diagnostics.some(({ severity }) => severity === 'error')) failure.current = undefined;
    });
  }, [chart, vseed]);
  useEffect(() => {
    if (!chart) return;
    if (!isSame(configured.current, settings)) void chart.configure((configured.current = settings));
    if (!isSame(selected.current, selection)) void chart.select((selected.current = selection));
  });
  useImperativeHandle(ref, () => chart, [chart]);

  return createElement('div', { ref: element, id, className, style });
});
