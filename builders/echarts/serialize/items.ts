import {
  type Serializing,
  isPart,
  literal,
  literalHtml,
  type Part,
  partOf,
  partsOf,
  takeFormatter,
} from './parts.js';

/** Each tooltip is some hundred bytes of HTML. */
const MOST_TOOLTIPS = 5000;

/** One entry of a series' data, and what ECharts would tell a formatter about it. */
interface Item {
  params: Part & { dataIndex: number; dataType?: string };
  own: Part;
  /** The entry as an object, which a bare value is turned into. */
  edit(): Part;
}

function itemsOf(series: Part, seriesIndex: number): Item[] {
  const items: Item[] = [];
  const links = series.links ?? series.edges;
  // ECharts numbers a tree depth first, after a root of its own.
  let next = Number(series.type === 'treemap' || series.type === 'sunburst');
  const visit = (list: unknown, dataType?: string): void => {
    if (!Array.isArray(list)) return;
    list.forEach((data: unknown, i) => {
      const dataIndex = next++;
      if (data === null) return;
      const own = isPart(data) ? data : { value: data };
      const params = {
        seriesIndex,
        seriesName: series.name,
        dataIndex,
        dataType,
        data,
        name: own.name,
        value: own.value,
      };
      items.push({ params, own, edit: () => (list[i] = own) });
      visit(own.children);
    });
  };
  visit(series.data ?? series.nodes, links ? 'node' : undefined);
  next = 0;
  visit(links, 'edge');
  return items;
}

/** Writes each label's text on its item. */
export function serializeLabels(option: Part): void {
  partsOf(option.series).forEach((series, seriesIndex) => {
    let items: Item[] | undefined;
    for (const key of ['label', 'upperLabel', 'edgeLabel']) {
      const shared = takeFormatter(series[key]);
      if (!series[key]) continue;
      for (const { params, own, edit } of (items ??= itemsOf(series, seriesIndex))) {
        if ((params.dataType === 'edge') !== (key === 'edgeLabel')) continue;
        const label = partOf(own[key]);
        const format = takeFormatter(label) ?? (label.formatter === undefined ? shared : undefined);
        if (format) edit()[key] = { ...label, formatter: literal(format(params)) };
      }
    }
    if (typeof series.labelLayout === 'function') series.labelLayout = { hideOverlap: true };
  });
}

const isHoverable = (series: Part): boolean => !series.silent && partOf(series.tooltip).show !== false;

export const countHoverable = (option: Part): number =>
  partsOf(option.series).reduce(
    (sum, series) => sum + (isHoverable(series) && Array.isArray(series.data) ? series.data.length : 0),
    0,
  );

/** Writes each mark's tooltip on its item. `total` counts the marks of all frames. */
export function serializeTooltips(option: Part, total: number, { lose }: Serializing): void {
  const tooltip = partOf(option.tooltip);
  const shared = takeFormatter(tooltip);
  const all = partsOf(option.series);
  const formats = all.map((series) => takeFormatter(series.tooltip) ?? shared);
  if (!formats.some(Boolean)) return;
  if (total > MOST_TOOLTIPS)
    return lose(
      'warning',
      'tooltip',
      `Tooltips show unformatted values, as there are over ${MOST_TOOLTIPS} marks to write them on.`,
    );

  if (tooltip.trigger === 'axis' && all.filter(isHoverable).length > 1)
    lose(
      'info',
      'tooltip',
      'A tooltip shows the mark under the pointer, not all the series of its category.',
    );
  tooltip.trigger = 'item';
  for (const axis of partsOf([option.xAxis, option.yAxis].flat()))
    partOf(axis.axisPointer).triggerTooltip = false;
  all.forEach((series, seriesIndex) => {
    const format = formats[seriesIndex];
    if (!format || !isHoverable(series)) return;
    // Only a point can be hovered, so a bare line gets unseen ones.
    if (series.showSymbol === false)
      Object.assign(series, { showSymbol: true, itemStyle: { ...partOf(series.itemStyle), opacity: 0 } });
    for (const { params, edit } of itemsOf(series, seriesIndex)) {
      const html = format(params);
      edit().tooltip = html ? { formatter: literalHtml(html) } : { show: false };
    }
  });
}
