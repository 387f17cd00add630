import type { Caption, PiePanel, Slice } from '../../../builders/model/index.js';
import { measureAt } from '../../reshape/series-data.js';
import { labelFormat, shareFormat } from '../../resolve/text/label-format.js';
import { resolveMarks } from '../../resolve/marks/marks.js';
import { sliceStyle } from '../../resolve/style/paints.js';
import type { ChartContext, VisibleFacet } from '../../resolve/context.js';

/** `hole` is the inner radius where the document sets none, as a share of the outer. */
export function piePanels(context: ChartContext, hole = 0): PiePanel[] {
  const { options, grid } = context;
  const shape = geometry(hole, context);
  return context.facets.map((facet) => {
    const slices = slicesOf(facet, context);
    return {
      ...grid.place(facet, true),
      kind: 'pie',
      slices,
      runs: [...new Set(slices.map(({ marks }) => marks))],
      look: sliceStyle(slices.length, context),
      ...shape,
      labelLayout: options.label?.labelLayout ?? 'arc',
      mayJoinLines: !options.label?.wrap,
      center: shape.innerRadius > 0 && slices.length > 0 ? centerText(context) : undefined,
    };
  });
}

function slicesOf(facet: VisibleFacet, context: ChartContext): Slice[] {
  const { colors, options } = context;
  const total = facet.series.reduce(
    (sum, { values }) => values.reduce((part, value) => part + (value || 0), sum),
    0,
  );
  if (total === 0) return [];
  const placed = facet.series.flatMap((data) => {
    const [color, colorAt] = [colors.of(data), colors.each(data)];
    const shares = data.values.map((value) => value / total);
    const marks = resolveMarks(context, facet, data, {
      labelPosition: options.label?.labelLayout ? 'outside' : 'auto',
      color,
      colorAt,
      shares,
    });
    const briefLabel = (i: number): string => {
      const { showValuePercent, showValue = true } = options.label ?? {};
      return showValuePercent
        ? shareFormat(context)(shares[i])
        : showValue
          ? labelFormat(context, measureAt(data, i))(data.values[i])
          : '';
    };
    return Array.from(shares, (share, index) => ({
      place: data.categories[index],
      slice: { marks, index, color: colorAt?.(index) ?? color, share, briefLabel: () => briefLabel(index) },
    }));
  });
  return placed
    .sort((a, b) => a.place - b.place)
    .map(({ slice }) => slice)
    .filter(({ share }) => !Number.isNaN(share));
}

function geometry(
  hole: number,
  { options, report }: ChartContext,
): Pick<PiePanel, 'innerRadius' | 'outerRadius' | 'startAngle' | 'endAngle'> {
  const { startAngle = -90 } = options;
  const usable = (
    key: 'innerRadius' | 'outerRadius' | 'endAngle',
    isValid: (value: number) => boolean,
    rule: string,
    fallback: number,
  ): number => {
    const value = options[key];
    if (value === undefined || isValid(value)) return value ?? fallback;
    report.warn('bad-value', key, `${value} is not ${rule}, so it is skipped.`);
    return fallback;
  };
  const outerRadius = usable('outerRadius', (radius) => radius > 0, 'above 0', 0.8);
  return {
    outerRadius,
    innerRadius: usable(
      'innerRadius',
      (radius) => radius < outerRadius,
      `below the outer radius (${outerRadius})`,
      outerRadius * hole,
    ),
    startAngle,
    endAngle: usable(
      'endAngle',
      (angle) => angle > startAngle && angle <= startAngle + 360,
      `within a turn after the start angle (${startAngle})`,
      startAngle + 360,
    ),
  };
}

function centerText({ options, theme }: ChartContext): PiePanel['center'] {
  const {
    titleText = '',
    subTitleText = '',
    titleFontSize = 24,
    titleFontWeight = 600,
    subTitleFontSize = 12,
    subTitleOpacity = 0.75,
    gap = 4,
  } = options.centerText ?? {};
  const caption = (
    text: string | number,
    fontSize: number,
    fontWeight: number | string,
  ): Caption | undefined =>
    text === ''
      ? undefined
      : { text: String(text), style: { color: theme.textPrimary, fontSize, fontWeight } };
  const [title, subtitle] = [
    caption(titleText, titleFontSize, titleFontWeight),
    caption(subTitleText, subTitleFontSize, 400),
  ];
  return (title ?? subtitle) && { title, subtitle, subtitleOpacity: subTitleOpacity, gap };
}
