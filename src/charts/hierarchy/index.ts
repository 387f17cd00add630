import type { ChartContext } from '../../resolve/context.js';
import type { TreeNode } from '../../resolve/marks/hierarchy.js';
import { byLevels } from '../common/arrangements.js';
import { namesItsColors, selfNaming } from '../common/self-naming.js';
import type { ChartDefinition } from '../definition.js';
import { layOutCircles, layOutSunburst, layOutTreemap } from './layout.js';
import { treePanels } from './panels.js';

/** A rectangle or a circle that holds others is a faint ground for them. */
const asGround = ({ depth, children }: TreeNode): number =>
  children.length > 0 ? Math.max(0.5, 0.84 - depth * 0.12) : 0;

const outwards = ({ depth }: TreeNode, { colors }: ChartContext): number =>
  colors.ramp ? 0 : Math.min(0.6, depth * 0.22);

/** Inner rings and outer circles often have no room for their names. */
const namesItsOneLevel = (context: ChartContext): boolean =>
  context.reshaped.encoding.category.length <= 1 && namesItsColors(context);

export const treeMap: ChartDefinition = {
  name: 'treeMap',
  titles: ['Treemap', '矩形树图'],
  ...selfNaming,
  arrange: byLevels,
  resolve: (context) => treePanels({ form: 'tiles', paleness: asGround, layOut: layOutTreemap }, context),
};

export const sunburst: ChartDefinition = {
  name: 'sunburst',
  titles: ['Sunburst chart', '旭日图'],
  ...selfNaming,
  arrange: byLevels,
  resolve: (context) =>
    treePanels({ form: 'rings', isRound: true, paleness: outwards, layOut: layOutSunburst }, context),
  hidesLegend: namesItsOneLevel,
};

export const circlePacking: ChartDefinition = {
  name: 'circlePacking',
  titles: ['Circle packing', '圆形打包图'],
  ...selfNaming,
  arrange: byLevels,
  resolve: (context) => treePanels({ form: 'circles', paleness: asGround, layOut: layOutCircles }, context),
  hidesLegend: namesItsOneLevel,
};
