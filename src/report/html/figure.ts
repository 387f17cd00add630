import type { Size } from '../../../builders/shared/text.js';
import { cardsOf } from '../answers/cards.js';
import type { AskedFigure } from '../asker.js';
import type { Carrier } from '../carry.js';
import { type Composition, isFault } from '../compose.js';
import { fault, faultOf } from '../findings.js';
import { type Block, type BlockOf, reportLimits } from '../model.js';
import type { Stills } from '../stills.js';
import { sayIn } from '../words.js';
import { cardsHtml } from './answers.js';
import { classes, css, element, text } from './markup.js';
import { plainOf, type Prose } from './prose.js';
import { shownRows, tableHtml } from './table.js';

/** The room that a block has, in pixels. */
export interface Room {
  width: number;
  /** What its neighbours in a row take, or what a slide has left. */
  height?: number;
}

export interface FigureSetting {
  composition: Composition;
  prose: Prose;
  stills: Stills;
  carrier: Carrier | undefined;
  /** What a figure's frame takes of its width. */
  frame: number;
  /** The width of a second still, for phones. */
  phone: number | undefined;
  tallest: number | undefined;
}

/** With one of these, a chart is drawn but is not the one that was asked for. */
const SHOWN_WARNINGS = ['unknown-field', 'bad-formula', 'bad-selector'];

/** A heavier picture is not worth carrying twice. */
const HEAVY = 150_000;

/** Inside a page, a picture inherits its font. Nor does it need a thousandth of a pixel. */
const lightened = (svg: string, fontFamily: string): string =>
  svg
    .replaceAll(`font-family:${text(fontFamily)};`, '')
    .replace(/ (?:d|transform|points)="[^"]*"/g, (attribute) => attribute.replace(/(\d\d\.\d\d)\d+/g, '$1'));

/** Writes charts, tables and cards. */
export class Figures {
  constructor(private readonly setting: FigureSetting) {}

  chartIn(block: Block): AskedFigure | undefined {
    const asked = this.setting.composition.figures.get(block);
    return asked && !isFault(asked) && asked.question.kind === 'chart' ? asked : undefined;
  }

  /** The height that a block's drawing asks for. 0 for any but a chart. */
  heightOf(block: Block, width: number): number {
    const { stills, frame, tallest } = this.setting;
    const asked = this.chartIn(block);
    return asked
      ? ((block as BlockOf<'chart'>).height ?? stills.heightOf(asked, Math.round(width - frame), tallest))
      : 0;
  }

  write(block: BlockOf<'chart' | 'cards'>, room: Room): string {
    const { composition, prose } = this.setting;
    const { findings, figures, region } = composition;
    if (block.kind === 'cards')
      return this.framed(
        block,
        'cards',
        element('div', { class: 'deck' }, cardsHtml(block.cards, region.locale)),
      );
    const asked = figures.get(block)!;
    if (isFault(asked)) return prose.fault(asked);
    try {
      const warnings = asked.diagnostics.filter(({ code }) => SHOWN_WARNINGS.includes(code));
      const shown = warnings.map(({ code, path, message }) =>
        prose.fault(fault(block.line, code, `${path}: ${message}`)),
      );
      return this.framed(block, asked.question.kind, this.#body(block, asked, room) + shown.join(''));
    } catch (error) {
      const found = faultOf(error, block.line);
      findings.add('error', block.line, found.code, found.message);
      return prose.fault(found);
    }
  }

  framed(
    { title, subtitle, caption, wide }: BlockOf<'chart' | 'cards' | 'table'>,
    kind: string,
    body: string,
  ): string {
    const { prose } = this.setting;
    const heading = [
      title && element('b', {}, prose.write(title)),
      subtitle && element('span', {}, prose.write(subtitle)),
    ].filter(Boolean);
    return element(
      'figure',
      { class: classes(kind, wide && 'wide') },
      heading.length > 0 && element('figcaption', { class: 'title' }, heading.join(' ')),
      body,
      caption && element(heading.length > 0 ? 'p' : 'figcaption', { class: 'caption' }, prose.write(caption)),
    );
  }

  #body(block: BlockOf<'chart'>, asked: AskedFigure, room: Room): string {
    const { composition, carrier, stills, frame, phone } = this.setting;
    const { region, findings } = composition;
    const { model, question } = asked;
    if (question.kind === 'cards')
      return element(
        'div',
        { class: 'deck', 'data-part': carrier?.add(asked) },
        cardsHtml(cardsOf(model), region.locale),
      );
    if (model.table) {
      if (shownRows(model.table).more > 0)
        findings.warn(
          block.line,
          'no-room',
          `Only the first ${reportLimits.tableRows} rows of the table are shown. Group or filter them, or set "topN".`,
        );
      const label =
        plainOf(block.title ?? [], composition) ||
        `${sayIn(region.locale)('table')} ${[...composition.figures.keys()].indexOf(block) + 1}`;
      const style = css({ 'max-height': block.height && `${block.height}px` });
      const attributes = {
        class: 'scroll',
        tabindex: 0,
        role: 'group',
        'aria-label': label,
        style,
        'data-part': carrier?.add(asked),
      };
      return element('div', attributes, tableHtml(model.table, carrier ? undefined : false));
    }

    const width = Math.max(60, Math.round(room.width - frame));
    const height = block.height ?? room.height ?? this.heightOf(block, room.width);
    const draw = (size: Size, isMain: boolean): string =>
      lightened(stills.draw(asked, size, { isMain }), composition.themes.light.tokens.fontFamily);
    const still = draw({ width, height }, true);
    const small = phone
      ? { width: phone, height: Math.max(Math.min(height, 240), stills.heightOf(asked, phone)) }
      : undefined;
    const narrow =
      small &&
      width > small.width * 1.2 &&
      still.length < HEAVY &&
      element('div', { class: 'narrow' }, draw(small, false));
    const style = css({ '--height': `${height}px`, '--narrow': small && `${small.height}px` });
    return element(
      'div',
      { class: classes('plot', narrow && 'twice'), style, 'data-part': carrier?.add(asked) },
      still,
      narrow && (carrier ? element('noscript', {}, narrow) : narrow),
    );
  }
}
