import { type BuilderClass, createBuilder } from './create-builder.js';
import type { AnyVSeed, VSeed } from './document/types/vseed.js';
import { serializable } from './features/serializable.js';
import { fullKit } from './full-kit.js';

import * as charts from './charts/generated/echarts.js';

const CompleteBuilder: BuilderClass = createBuilder([
  Object.values(charts),
  Object.values(fullKit.features),
  serializable,
]);

/** Turns a document into an ECharts option. */
export class Builder extends CompleteBuilder {
  /** The same as `new Builder(vseed)`. */
  static override from(vseed: VSeed | AnyVSeed): Builder {
    return new Builder(vseed);
  }
}
