import type { Brush, BrushLook, Interaction, Span } from '../../builders/model/index.js';
import type { Family } from '../document/chart-types.js';
import type { BrushStyle } from '../document/types/interaction.js';
import type { Scene } from './scene.js';

const ZOOMING: readonly Family[] = ['cartesian', 'scatter', 'histogram', 'heatmap'];

function resolveBrush({ options: { brush }, look }: Scene): Brush | undefined {
  if (!brush?.enable) return undefined;
  const lookOf = ({ opacity, stroke, lineWidth }: BrushStyle = {}, usual: number): BrushLook => ({
    opacity: opacity ?? usual,
    stroke:
      (stroke ?? lineWidth) === undefined
        ? undefined
        : { color: stroke ?? look.textPrimary, width: lineWidth ?? 1 },
  });
  return {
    shape: brush.brushType ?? 'rect',
    multiple: brush.brushMode === 'multiple',
    removeOnClick: brush.removeOnClick ?? true,
    inside: lookOf(brush.inBrushStyle, 1),
    outside: lookOf(brush.outOfBrushStyle, 0.2),
    color: look.textSecondary,
  };
}

function resolveZoom({ options: { zoom }, spec, report }: Scene): Span | undefined {
  if (!zoom || !ZOOMING.includes(spec.family)) return undefined;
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

export function resolveInteraction(scene: Scene): Interaction {
  const { channels, plan } = scene.shape;
  const { category, row, column, color } = channels;
  return {
    brush: resolveBrush(scene),
    zoom: resolveZoom(scene),
    categoryFields: [category, row, column].flatMap(({ real }) => real.map(({ id }) => id)),
    seriesAt(colorIndex) {
      const key = scene.colors.keys[colorIndex];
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
