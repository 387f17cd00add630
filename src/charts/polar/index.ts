import { sideBySide } from '../../reshape/measures.js';
import { inSequence } from '../../reshape/sequence.js';
import { ROUND_EFFECTS } from '../../resolve/behavior/motion.js';
import { barMark } from '../../resolve/marks/bar.js';
import type { Layering } from '../../resolve/marks/layers.js';
import { areaMark } from '../../resolve/marks/line.js';
import { byCategory, seriesTooltip } from '../common/arrangements.js';
import { filling } from '../common/crowding.js';
import { isLeftOpen } from '../common/spacing.js';
import type { ChartDefinition, Hooks } from '../definition.js';
import { polarPanels } from './panels.js';

function roundCentre(layering: Layering): Omit<ChartDefinition, 'name' | 'titles'> {
  return {
    channels: { value: ['radius'] },
    groupMeasures: sideBySide,
    arrange: (pool) => byCategory('angle', pool),
    naturalOrder: (channel, selection) =>
      isLeftOpen(undefined, selection.options.sort) ? inSequence(channel, selection) : undefined,
    resolve: (context) => polarPanels(layering, context),
    tooltipFields: seriesTooltip,
    effects: ROUND_EFFECTS,
  };
}

const petals: Hooks<'domain' | 'color'> = { domain: 'nonNegative', color: { bySign: true } };

export const rose: ChartDefinition = {
  name: 'rose',
  titles: ['Rose chart', '玫瑰图'],
  ...roundCentre({ mark: barMark(), stacking: 'stack' }),
  ...petals,
};

export const roseParallel: ChartDefinition = {
  name: 'roseParallel',
  titles: ['Grouped rose chart', '并列玫瑰图'],
  ...roundCentre({ mark: barMark(), stacking: 'group' }),
  ...petals,
};

export const radar: ChartDefinition = {
  name: 'radar',
  titles: ['Radar chart', '雷达图'],
  ...filling(roundCentre({ mark: areaMark(0.12), stacking: 'none' })),
};
