import { autoHeight } from '../../builders/layout/auto-height.js';
import type { Size } from '../../builders/shared/text.js';
import { clamp } from '../../builders/shared/utils.js';
import { echartsParts } from '../echarts-parts.js';
import { Builder } from '../echarts-builder.js';
import { paintSvg } from '../node/paint.js';
import type { AskedFigure } from './asker.js';
import type { Findings } from './findings.js';
import type { Host } from './host.js';

const TALLEST = 1200;

/** Draws a report's charts as SVG, and notes which parts of ECharts that took. */
export class Stills {
  readonly parts = new Set<string>();
  #count = 0;

  constructor(
    private readonly host: Host,
    private readonly findings: Findings,
  ) {}

  /** What its bars or panels need, and otherwise less than a chart by itself would take, as there is text round it. */
  heightOf({ model }: AskedFigure, width: number, most = TALLEST): number {
    const needed = autoHeight(model, width, most);
    const isUsual = needed === Math.round(clamp(width * 0.625, 300, 600));
    return Math.min(most, isUsual ? Math.round(clamp(width * 0.52, 280, 360)) : needed);
  }

  /** `isMain`: what has no room at this size is a finding. */
  draw(
    { model, whole, question, line }: AskedFigure,
    size: Size,
    { isMain = true, backgroundColor = model.background } = {},
  ): string {
    const builder = new Builder(question.document);
    const option = builder.buildSpec(
      { ...model, legend: model.legend && { ...model.legend, unpaged: true } },
      size,
    );
    if (isMain) this.findings.adopt(line, builder.diagnostics);
    // A filter's default may leave out what the whole data draws.
    for (const one of isMain && whole !== model ? [option, builder.buildSpec(whole, size)] : [option])
      for (const part of Object.values(echartsParts(one)).flat() as string[]) this.parts.add(part);
    const idOf = (): string => String(++this.#count);
    return paintSvg(this.host.echarts(), {
      option,
      size,
      backgroundColor,
      description: model.description,
      idOf,
    });
  }
}
