import type { CartesianPanel } from '../model/index.js';
import { isLinked, type MarkRef } from '../shared/panels.js';
import { fillTooltip, tooltipFor } from '../shared/tooltip-html.js';
import type { Drawing, Part, Row } from './drawing.js';
import type { MarkContext } from './view.js';

/** What VChart found under the pointer: the rows of one mark, or those of each series at a place on an axis. */
interface Hovered {
  datum?: Row[];
  value?: number;
  data?: Hovered[];
}

function marksAt(hovered: readonly Hovered[], drawing: Drawing): MarkRef[] {
  const rows = hovered
    .flatMap((one) => one.data ?? one)
    .flatMap(({ datum = [] }) => datum)
    // A sankey wraps the rows of its nodes and links.
    .map((row) => (row.datum ?? row) as Row);
  // A box and its outliers are one mark.
  const marks = [...new Map(rows.map((row) => [`${row.index} ${row.run}`, row])).values()].flatMap(
    (row) => drawing.markOf(row) ?? [],
  );
  const pointer = hovered[0]?.value;
  if (pointer === undefined || marks.length === 0) return marks;
  // On a continuous axis each series offers its own nearest mark, however far away that is.
  const distance = ({ marks: run, index }: MarkRef): number =>
    Math.abs((run as CartesianPanel['series'][number]).positions[index] - pointer);
  const least = marks.reduce((best, mark) => Math.min(best, distance(mark)), Infinity);
  return marks.filter((mark) => distance(mark) === least);
}

/** The marks of the same category in the other panels. */
function linkedMarks(
  { panel, marks, index }: MarkRef,
  hidden: ReadonlySet<number>,
  { model }: Drawing,
): MarkRef[] {
  const category = (marks as CartesianPanel['series'][number]).categories[index];
  return (model.panels as CartesianPanel[]).flatMap((other) =>
    (other === panel ? [] : other.series)
      .map((series) => ({ panel: other, marks: series, index: series.categories.indexOf(category) }))
      .filter((mark) => mark.index >= 0 && !hidden.has(mark.marks.colorIndex)),
  );
}

export function tooltipSpec(drawing: Drawing): Part {
  const { model } = drawing;
  const appearance = model.tooltip;
  if (!appearance) return { visible: false };
  const byCategory = model.panels.some((panel) => panel.kind === 'cartesian' && panel.hover === 'category');
  const isShared = byCategory && isLinked(model);
  const pattern = {
    visible: true,
    title: { visible: false },
    content: [],
    // No line leaves the tooltip hidden; one line carries all of its content to `updateElement`.
    updateTitle: () => ({ visible: false }),
    updateContent(
      _: unknown,
      hovered: Hovered[],
      { chart }: { chart?: { getOption(): { globalInstance: MarkContext['vchart'] } } },
    ) {
      const marks = marksAt(hovered, drawing);
      if (isShared && chart && marks.length > 0) {
        const { hidden } = drawing.viewOf({ vchart: chart.getOption().globalInstance });
        marks.push(...linkedMarks(marks[0], hidden, drawing));
      }
      const html = tooltipFor(marks, model);
      return html ? [{ key: '', value: '', html }] : [];
    },
  };
  const [top, right = top, bottom = top, left = right] = appearance.padding;
  return {
    visible: true,
    renderMode: 'html',
    confine: true,
    transitionDuration: 150,
    activeType: byCategory ? 'dimension' : 'mark',
    [byCategory ? 'dimension' : 'mark']: pattern,
    updateElement(element: HTMLElement, { content }: { content?: { html?: string }[] }) {
      if (content?.[0]?.html) fillTooltip(element, content[0].html);
    },
    style: {
      panel: {
        backgroundColor: appearance.background,
        padding: { top, right, bottom, left },
        border: { color: appearance.border.color, width: appearance.border.width, radius: appearance.radius },
        shadow: { x: 1, y: 2, blur: 10, spread: 0, color: 'rgba(0,0,0,0.12)' },
      },
    },
  };
}
