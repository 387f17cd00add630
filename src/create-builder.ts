import type { EChartsOption } from 'echarts';
import type { DrawChart } from '../builders/echarts/chart.js';
import type { BuildContext, Canvas } from '../builders/layout/canvas.js';
import type { ChartModel } from '../builders/model/index.js';
import { BaseBuilder } from './builder.js';
import type { AnyDefinition } from './charts/definition.js';
import { quote, Report } from './diagnostics.js';
import { isEntries } from './document/conform.js';
import type { AnyVSeed, ChartType, VSeed } from './document/types/vseed.js';
import { echartsUpdates } from './echarts-updates.js';
import type { Features } from './features/features.js';
import type { serializable } from './features/serializable.js';
import { importAdvice, type Kit, refuseMissing } from './kit.js';

/** A chart type, with the code that draws it. */
export interface ChartModule {
  readonly name: ChartType;
  readonly chart: AnyDefinition;
  readonly draw: DrawChart;
}

/** An optional feature. */
export interface FeatureModule {
  readonly name: keyof Features | 'serializable';
}

/** What `createBuilder` takes. A list stands for its entries. */
export type Module = ChartModule | FeatureModule | readonly Module[];

interface EChartsKit extends Kit {
  drawings: Partial<Record<string, DrawChart>>;
  features: Features & { serializable?: typeof serializable };
}

/** Turns a document into an ECharts option. */
export abstract class EChartsBuilder extends BaseBuilder<EChartsOption> {
  readonly #kit: EChartsKit;

  constructor(vseed: VSeed | AnyVSeed, kit: EChartsKit) {
    super(vseed, kit);
    this.#kit = kit;
  }

  protected render(model: ChartModel, context: BuildContext): EChartsOption {
    const draw = this.#kit.drawings[model.chartType] ?? refuseMissing(model.chartType, new Report());
    return echartsUpdates.apply(draw(model, context).option, this.vseed, model);
  }

  protected override serialize(option: EChartsOption, canvas: Canvas, report: Report): EChartsOption {
    const { serializable } = this.#kit.features;
    if (serializable) return serializable.serialize(option, canvas, report);
    const problem = 'This Builder has no "serializable" module, so the option holds functions.';
    report.warn('missing-module', 'build.serializable', `${problem} ${importAdvice('serializable')}`);
    return option;
  }
}

export interface BuilderClass {
  new (vseed: VSeed | AnyVSeed): EChartsBuilder;
  from(vseed: VSeed | AnyVSeed): EChartsBuilder;
}

/** A `Builder` that knows only the given chart types and features, so that an app's bundle holds no others. */
export function createBuilder(modules: readonly Module[]): BuilderClass {
  const kit: EChartsKit = { charts: {}, drawings: {}, features: {} };
  const add = (module: Module): void => {
    if (Array.isArray(module)) return module.forEach(add);
    if (!isEntries(module) || typeof module.name !== 'string') {
      const message = `${quote(module)} is not a module. Pass a list of values from "chartfold/lean", such as [line, annotations].`;
      return new Report().fail('bad-value', 'createBuilder', message);
    }
    const { name, chart, draw } = module as unknown as ChartModule;
    if (chart) [kit.charts[name], kit.drawings[name]] = [chart, draw];
    else Object.assign(kit.features, { [name]: module });
  };
  add(modules);

  return class Builder extends EChartsBuilder {
    constructor(vseed: VSeed | AnyVSeed) {
      super(vseed, kit);
    }

    static from(vseed: VSeed | AnyVSeed): Builder {
      return new Builder(vseed);
    }
  };
}
