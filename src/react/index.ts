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
import type { AnyVSeed, VSeed } from '../document/types/vseed.js';
import { type EventName, eventNames, type Handler } from '../dom/events.js';
import { mount, type MountedChart } from '../dom/mount.js';

/** `onClick`, `onDimensionHover`, `onPointerOver` and so on. */
type PropName<Name extends string> = Name extends `pointer${infer Rest}`
  ? `onPointer${Capitalize<Rest>}`
  : Name extends 'dblclick'
    ? 'onDoubleClick'
    : Name extends 'contextmenu'
      ? 'onContextMenu'
      : `on${Capitalize<Name>}`;

type Handlers = { [Name in EventName as PropName<Name>]?: Handler<Name> };

export interface ChartProps extends Handlers {
  /** The document. The chart is updated when this is another object, unless all of its values are the same. */
  vseed: VSeed | AnyVSeed;
  id?: string;
  className?: string;
  style?: CSSProperties;
}

function handlerOf(props: Handlers, name: EventName): Handler<EventName> | undefined {
  const wanted = `on${name === 'dblclick' ? 'doubleclick' : name.toLowerCase()}`;
  return Object.entries(props).find(([key]) => key.toLowerCase() === wanted)?.[1] as Handler<EventName>;
}

/** A document written inline is a new object in every render. The first difference ends the search. */
function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || depth > 32) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && isSame(a[key], b[key], depth + 1))
  );
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);

/** A mounted chart. Its `ref` is the chart that `mount` gives. */
export const Chart = forwardRef<MountedChart | undefined, ChartProps>(function Chart(props, ref) {
  const { vseed, id, className, style } = props;
  const element = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  const shown = useRef(vseed);
  const [chart, setChart] = useState<MountedChart>();

  useEffect(() => {
    latest.current = props;
  });
  useEffect(() => {
    const mounted = mount(element.current!, (shown.current = latest.current.vseed));
    for (const name of eventNames) mounted.on(name, (event) => handlerOf(latest.current, name)?.(event));
    setChart(mounted);
    return () => mounted.dispose();
  }, []);
  useEffect(() => {
    if (chart && !isSame(shown.current, vseed)) void chart.update((shown.current = vseed));
  }, [chart, vseed]);
  useImperativeHandle(ref, () => chart, [chart]);

  return createElement('div', { ref: element, id, className, style });
});
