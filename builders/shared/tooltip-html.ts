import type { ChartModel, Panel, TooltipContent, TooltipLine, TooltipStyle } from '../model/index.js';
import type { MarkRef } from './panels.js';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => ENTITIES[character]);

const MOST_LINES = 16;

/** One tooltip for all the marks of a category. Their other fields are listed while that stays short. */
function mergeTooltips(contents: readonly TooltipContent[]): TooltipContent {
  const detailed = contents.flatMap(({ lines }) => lines);
  const headings = new Set(contents.map(({ heading }) => heading));
  return {
    title: contents[0].title,
    heading: headings.size === 1 ? contents[0].heading : undefined,
    lines: detailed.length <= MOST_LINES ? detailed : contents.map(({ lines }) => lines[0]),
  };
}

/** Every text in it is escaped here, and nowhere else. */
export function tooltipHtml(sections: readonly TooltipContent[], appearance: TooltipStyle): string {
  const row = (left: string, right: string, first = false): string =>
    `<div style="display:flex;align-items:baseline;gap:16px;line-height:${appearance.lineHeight}px;margin-top:${first ? 0 : appearance.lineSpace}px">` +
    `<span style="flex:1;overflow-wrap:anywhere">${left}</span>${right}</div>`;
  const span = (text: string, color: string, weight: number | string = 400): string =>
    `<span style="color:${escapeHtml(color)};font-weight:${weight}">${escapeHtml(text)}</span>`;
  const swatch = (color = 'transparent'): string =>
    `<span style="display:inline-block;width:8px;height:8px;border-radius:2px;margin-right:6px;background:${escapeHtml(color)}"></span>`;
  const line = ({ name, value, color }: TooltipLine): string =>
    row(
      swatch(color) + span(name, appearance.keyColor),
      span(value, appearance.valueColor, color ? appearance.valueWeight : 400),
    );

  let room = MOST_LINES;
  const html = sections.map(({ title, heading = '', lines }, i) => {
    const shown = lines.slice(0, Math.max(0, room));
    room -= lines.length;
    if (shown.length === 0) return '';
    const head =
      title || heading
        ? row(span(title, appearance.titleColor, 600), span(heading, appearance.keyColor), true)
        : '';
    return `<div style="margin-top:${i > 0 ? 8 : 0}px">${head}${shown.map(line).join('')}</div>`;
  });
  const rest = room < 0 ? row(span(appearance.moreText(-room), appearance.keyColor), '') : '';
  return `<div style="max-width:360px;white-space:normal;width:max-content;font-size:${appearance.fontSize}px">${html.join('')}${rest}</div>`;
}

/** Fills an element with a tooltip's HTML. A strict `style-src` refuses style attributes, but not the object model. */
export function fillTooltip(element: HTMLElement, html: string): HTMLElement {
  // Quotes in text are escaped, so this matches only attributes.
  element.innerHTML = html.replaceAll(' style="', ' data-style="');
  for (const part of element.querySelectorAll<HTMLElement>('[data-style]')) {
    part.style.cssText = part.dataset.style!;
    delete part.dataset.style;
  }
  return element;
}

/** The tooltip for some marks, with a section for each panel. The hovered panel comes first. */
export function tooltipFor(marks: readonly MarkRef[], model: ChartModel): string {
  const byPanel = new Map<Panel, TooltipContent[]>();
  const sizeOf = ({ marks: run, index }: MarkRef): number => Math.abs(run.values[index]) || 0;
  // A list that will be cut short keeps its largest values.
  const listed = marks.length > MOST_LINES ? marks.toSorted((a, b) => sizeOf(b) - sizeOf(a)) : marks;
  if (marks.length > 0) byPanel.set(marks[0].panel, []);
  for (const { panel, marks: run, index } of listed) {
    if (Number.isNaN(run.values[index]) || (panel !== marks[0].panel && !model.linkage?.tooltip)) continue;
    if (!byPanel.has(panel)) byPanel.set(panel, []);
    byPanel.get(panel)!.push(run.tooltipAt(index));
  }
  const sections = [...byPanel].flatMap(([{ name }, contents]) => {
    if (contents.length === 0) return [];
    const merged = mergeTooltips(contents);
    return { ...merged, title: [name, merged.title].filter(Boolean).join(' / ') };
  });
  return sections.length > 0 && model.tooltip ? tooltipHtml(sections, model.tooltip) : '';
}
