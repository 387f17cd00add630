import type { Rect } from '../../../builders/layout/canvas.js';
import type { SceneItem } from '../../../builders/layout/scene.js';
import { mix } from '../../../builders/shared/color.js';
import type { ChartContext } from '../../resolve/context.js';
import { growTree, rootTotal, type TreeNode } from '../../resolve/marks/hierarchy.js';
import { resolveItems } from '../../resolve/marks/items.js';
import { limitDrawn } from '../common/crowding.js';
import type { Branch, Tree } from './model.js';

/** What sets a treemap, a sunburst and a circle packing apart. */
export interface TreeVariant extends Pick<Tree, 'form' | 'isRound'> {
  /** How far a branch's colour fades into the background, from 0 to 1. */
  paleness(node: TreeNode, context: ChartContext): number;
  layOut(roots: Branch[], plot: Rect, surface: string): SceneItem[];
}

export function treePanels({ paleness, layOut, ...variant }: TreeVariant, context: ChartContext): Tree[] {
  const { chart, colors, options } = context;
  if (options.legend?.enable !== false && !colors.ramp && !chart.hidesLegend?.(context))
    limitDrawn('colours in the legend', colors.items.length, context);
  return context.facets.map((facet) => {
    const nodes = growTree(facet, context);
    for (const node of nodes) {
      const amount = paleness(node, context);
      if (amount > 0) node.shade = (color) => mix(color, context.theme.surfaceColor, amount);
    }
    const request = { role: 'branch', labelPosition: 'inside', total: rootTotal(nodes) } as const;
    const { named, runs } = resolveItems(nodes, request, facet, context);
    const branches = new Map<TreeNode | undefined, Branch>();
    const roots: Branch[] = [];
    nodes.forEach((node, i) => {
      const branch = { ...named[i], children: [] };
      (branches.get(node.parent)?.children ?? roots).push(branch);
      branches.set(node, branch);
    });
    return {
      ...context.grid.place(facet, true),
      ...variant,
      kind: 'tree',
      roots,
      runs,
      layOut({ plot, surface, isShown }) {
        const shown = roots.filter(isShown);
        return shown.length > 0 ? layOut(shown, plot, surface) : [];
      },
    };
  });
}
