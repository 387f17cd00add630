import type { Brush, BrushPaint, Interaction, Span } from '../../../builders/model/index.js';
import type { BrushStyle } from '../../document/types/interaction.js';
import type { ChartContext } from '../context.js';

function resolveBrush({ options: { brush }, theme }: ChartContext): Brush | undefined {
  if (!brush?.enable) return undefined;
  const styleOf = ({ opacity, stroke, lineWidth }: BrushStyle = {}, usual: number): BrushPaint => ({
    opacity: opacity ?? usual,
    stroke:
      (stroke ?? lineWidth) === undefined
        ? undefined
        : { color: stroke ?? theme.textPrimary, width: lineWidth ?? 1 },
  });
  return {
    shape: brush.brushType ?? 'rect',
    multiple: brush.brushMode === 'multiple',
    removeOnClick: brush.removeOnClick ?? true,
    inside: styleOf(brush.inBrushStyle, 1),
    outside: styleOf(brush.outOfBrushStyle, 0.2),
    color: theme.textSecondary,
  };
}

function resolveZoom({ options: { zoom }, chart, report }: ChartContext): Span | undefined {
  if (!zoom || !chart.zooms) return undefined;
  const { enable = true, start = 0, end = 1 } = zoom === true ? {} : zoom;
  if (!enable) return undefined;
  if (start < end) return { start, end };
  report.warn(
    'bad-value',
    'zoom',
    `"start" (${start}) is not below "end" (${end}), so the whole axis is shown.`,
  );
  return { start: 0, end: 1 };
}

export function resolveInteraction(context: ChartContext): Interaction {
  const { channels, plan } = context.reshaped;
  const { category, row, column, color } = channels;
  return {
    brush: resolveBrush(context),
    zoom: resolveZoom(context),
    categoryFields: [category, row, column].flatMap(({ real }) => real.map(({ id }) => id)),
    seriesAt(colorIndex) {
      const key = context.colors.keys[colorIndex];
      const cells = color.real.map((field) => {
        const cell = color.valuesOf(field)[color.codeOf(key, field)];
        return [field.id, typeof cell === 'symbol' ? cell.description : cell];
      });
      const isOneMeasure = color.hasMeasure || plan.plotted.length === 1;
      return {
        dimensions: Object.fromEntries(cells),
        measure: isOneMeasure ? plan.plotted[color.measureOf(key)].id : undefined,
      };
    },
  };
}
