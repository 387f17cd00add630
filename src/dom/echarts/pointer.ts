import type {
  EChartsOption,
  TooltipComponentFormatterCallbackParams as Hovered,
  TooltipComponentOption,
} from 'echarts';
import type { ElementEvent } from 'echarts/core';
import type { MarkRef } from '../../../builders/echarts/drawing.js';
import { fillTooltip } from '../../../builders/shared/tooltip-html.js';
import type { Mark } from '../events.js';
import { type ViewContext, categoryOf, markOfGraphic, userMark, userMarks } from './context.js';
import { categoryAt, lineMarkAt } from './hits.js';
import { hostOf } from './internals.js';

/** What is under the pointer. */
export interface Hit {
  /** A mark that has a shape of its own. */
  shaped?: MarkRef;
  mark?: MarkRef;
  category: MarkRef[];
}

type Formatter = (params: Hovered) => string;

const NOTHING: Hit = { category: [] };

const PRESSES = {
  click: 'click',
  dblclick: 'dblclick',
  contextmenu: 'contextmenu',
  mousedown: 'pointerdown',
  mouseup: 'pointerup',
} as const;

const isSame = (a: MarkRef | undefined, b: MarkRef | undefined): boolean =>
  a?.marks.id === b?.marks.id && a?.index === b?.index;

/** Turns what the pointer does into events on marks, categories and annotations. */
export class Pointer {
  hovered = NOTHING;
  #view!: ViewContext;
  /** A mark may stand for very many rows, which are not listed again at each move. */
  #listed: { ref: MarkRef; mark: Mark } | undefined;

  attach(view: ViewContext): void {
    const { instance, host } = (this.#view = view);
    const canvas = instance.getZr();
    canvas.on('mousemove', (event) => this.hover(this.#hit(event), event.event));
    canvas.on('globalout', (event) => this.hover(NOTHING, event.event));
    for (const [type, name] of Object.entries(PRESSES)) {
      canvas.on(type as keyof typeof PRESSES, (event) =>
        name === 'click'
          ? this.click(this.#hit(event), event.event)
          : this.#emitMark(name, this.#hit(event).mark, event.event),
      );
    }
    instance.on('click', ({ info, event }) => {
      const note = hostOf(event?.target.parent) as { extra?: { path?: string } } | undefined;
      const path: string | undefined = note?.extra?.path ?? info?.path;
      if (path) host.emit('annotationClick', () => ({ path, event: event!.event }));
    });
  }

  click(hit: Hit, event: Event): void {
    this.#emitMark('click', hit.mark, event);
    this.#emitCategory('dimensionClick', hit.category, event);
    this.#view.host.addons.forEach((addon) => addon.clicked?.(hit, event));
  }

  /** The marks that were hovered are gone, or stand for other rows. */
  forget(): void {
    [this.hovered, this.#listed] = [NOTHING, undefined];
  }

  /** Makes a category's tooltip list only the mark under the pointer, and its like in linked panels. */
  narrowTooltips(option: EChartsOption): void {
    for (const { tooltip } of [option, ...(option.options ?? [])]) {
      const own = tooltip as TooltipComponentOption | undefined;
      const whole = own?.formatter as Formatter | string | undefined;
      if (typeof whole !== 'function') continue;
      const narrowed: Formatter = (params) => {
        const { shaped } = this.hovered;
        if (!shaped || !Array.isArray(params)) return whole(params);
        const kept = params.filter(({ seriesIndex = 0, dataIndex }) => {
          const mark = this.#view.drawing.markAt(seriesIndex, dataIndex);
          const isLinked = mark?.panel.row !== shaped.panel.row || mark.panel.column !== shaped.panel.column;
          return isLinked ? mark?.marks.colorIndex === shaped.marks.colorIndex : isSame(mark, shaped);
        });
        return whole(kept.length > 0 ? kept : params);
      };
      own!.formatter = (params: Hovered) => {
        const html = narrowed(params);
        // A formatter that `updateSpec` set may give nodes of its own.
        return html && typeof html === 'string' ? fillTooltip(document.createElement('div'), html) : html;
      };
    }
  }

  #hit({ target, offsetX: x, offsetY: y }: ElementEvent): Hit {
    const { drawing } = this.#view;
    const [shaped, category] = [markOfGraphic(target, this.#view), categoryAt({ x, y }, drawing)];
    return { shaped, category, mark: shaped ?? lineMarkAt({ x, y }, category, drawing) };
  }

  hover(hit: Hit, event: Event): void {
    const last = this.hovered;
    this.hovered = hit;
    // Within one category ECharts only moves its tooltip, unless that has been hidden.
    if (!isSame(hit.shaped, last.shaped) && hit.category.length > 0)
      this.#view.instance.dispatchAction({ type: 'hideTip' });
    if (!isSame(hit.mark, last.mark)) {
      this.#emitMark('pointerout', last.mark, event);
      this.#emitMark('pointerover', hit.mark, event);
    }
    this.#emitMark('pointermove', hit.mark, event);
    if (isSame(hit.category[0], last.category[0])) return;
    this.#emitCategory('dimensionLeave', last.category, event);
    this.#emitCategory('dimensionHover', hit.category, event);
  }

  #emitMark(
    name: (typeof PRESSES)[keyof typeof PRESSES] | `pointer${'over' | 'move' | 'out'}`,
    mark: MarkRef | undefined,
    event: Event,
  ): void {
    if (!mark) return;
    this.#view.host.emit(name, () => {
      if (!isSame(mark, this.#listed?.ref)) this.#listed = { ref: mark, mark: userMark(mark, this.#view) };
      return { ...this.#listed!.mark, event };
    });
  }

  #emitCategory(name: `dimension${'Hover' | 'Click' | 'Leave'}`, marks: MarkRef[], event: Event): void {
    const view = this.#view;
    if (marks.length > 0)
      view.host.emit(name, () => ({
        dimensions: categoryOf(marks[0], view),
        ...userMarks(marks, view),
        event,
      }));
  }
}
