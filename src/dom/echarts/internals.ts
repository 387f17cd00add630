// Every private field of ECharts that is used is named here, and nowhere else. A release may drop any of them.
import { type ECharts, type ElementEvent, graphic, init, version } from 'echarts/core';
import type { BuildContext } from '../../../builders/layout/canvas.js';

type Graphic = ElementEvent['target'];

/** What an instance copies from the registry when it is made. */
interface Registered {
  _scheduler?: Record<string, unknown>;
  _messageCenter?: { _$handlers?: object; on(type: string, handler: (event: unknown) => void): void };
}

const STAGES = ['_dataProcessorHandlers', '_visualHandlers', '_allHandlers'];

/** The shape that a label or its line is attached to. */
export const hostOf = (part: Graphic | undefined): Graphic | undefined => part?.__hostTarget;

function knowsHosts(): boolean {
  const [shape, label] = [new graphic.Group(), new graphic.Text()];
  shape.setTextContent(label);
  return hostOf(label) === shape;
}

function hasLists(instance: ECharts): boolean {
  const { _scheduler, _messageCenter } = instance as unknown as Registered;
  return !!_messageCenter?._$handlers && STAGES.every((key) => Array.isArray(_scheduler?.[key]));
}

/**
 * Tells an instance of the parts that were registered after it was made. ECharts has no call for that, so it gets the
 * lists of a fresh one. False if this release keeps its lists elsewhere.
 */
export function catchUp(instance: ECharts, renderer: 'canvas' | 'svg'): boolean {
  if (!hasLists(instance)) return false;
  const fresh = init(document.createElement('div'), null, { width: 1, height: 1, renderer });
  const [own, current] = [instance, fresh] as unknown as Required<Registered>[];
  for (const key of STAGES) own._scheduler[key] = current._scheduler[key];
  const center = own._messageCenter;
  for (const type of Object.keys(current._messageCenter._$handlers!))
    if (!(type in center._$handlers!)) center.on(type, (event) => instance.trigger(type, event as never));
  fresh.dispose();
  return true;
}

/** Warns of what the chart cannot do with the ECharts that is installed. */
export function checkInternals(instance: ECharts, context: BuildContext): void {
  const losses = [
    ...(hasLists(instance) ? [] : ['a change of type may replace the instance, without a morph']),
    ...(knowsHosts() ? [] : ['labels may not answer to the pointer']),
  ];
  if (losses.length === 0) return;
  const problem = `ECharts ${version} lacks private fields that chartfold uses, so ${losses.join(', and ')}.`;
  context.warn('echarts-internals', '', `${problem} Update chartfold, or install echarts@6.1.`);
}
