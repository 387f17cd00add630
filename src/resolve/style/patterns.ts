import type { Marks, Pattern, Series } from '../../../builders/model/index.js';
import { contrast, flatten, withOpacity } from '../../../builders/shared/color.js';
import type { PatternName } from '../../../themes/values.js';
import type { ChartContext } from '../context.js';

/** What stands for each pattern on marks that are too thin to be filled with it. */
const COUNTERPARTS: Record<PatternName, [dash: number[], symbol: string]> = {
  solid: [[], 'circle'],
  rising: [[8, 3], 'triangle'],
  dots: [[2, 2], 'square'],
  horizontal: [[9, 2, 2, 2], 'diamond'],
  falling: [[4, 4], 'cross'],
  checks: [[14, 3], 'triangleDown'],
  vertical: [[2, 2, 2, 6], 'star'],
};

export const hasPatterns = ({ theme, chart, colors }: ChartContext): boolean =>
  Boolean(theme.patternScheme?.length) && chart.color?.patterns !== false && colors.items.length > 1;

/** Gives each series a pattern in the form that suits its marks, and dashes its lines. */
export function resolvePatterns(
  runs: readonly Marks[],
  context: ChartContext,
): Map<string, Pattern> | undefined {
  if (!hasPatterns(context)) return undefined;
  const { theme, colors, options } = context;
  const patterns = new Map<string, Pattern>();
  for (const run of runs as Series[]) {
    const place = colors.places[run.colorIndex];
    if (place === undefined) continue;
    const name = theme.patternScheme![place % theme.patternScheme!.length];
    const [dash, symbol] = COUNTERPARTS[name];

    if (run.mark === 'line' && ((run.band?.paint ?? run.area)?.opacity ?? 0) <= 0.5) {
      const isStyled = [options.lineStyle].flat().some((entry) => entry?.lineStyle);
      if (!isStyled) run.line = { ...run.line, dash };
      patterns.set(run.color, { dash: run.line.dash });
    } else if (run.mark === 'point') patterns.set(run.color, { symbol: run.stem ? 'circle' : symbol });
    else if (name !== 'solid') {
      const seen = flatten(run.color, theme.surfaceColor, run.mark === 'box' ? run.box.base.opacity : 1);
      const ink = contrast(seen, '#fff') > contrast(seen, '#000') ? '#fff' : '#000';
      patterns.set(run.color, { texture: { name, ink: withOpacity(ink, 0.7) } });
    }
  }
  return patterns;
}
