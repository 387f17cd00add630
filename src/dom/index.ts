import { defineElement } from './element.js';

export type { ChartFoldElement } from './element.js';
export type { ChartEvents, EventQuery } from './events.js';
export { mount, type MountedChart, type MountOptions } from './mount.js';

defineElement();
