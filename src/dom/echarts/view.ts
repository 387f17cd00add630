import type { ECharts } from 'echarts/core';
import { drawECharts } from '../../../builders/echarts/index.js';
import { echartsUpdates } from '../../echarts-builder.js';
import type { CreateView } from '../view.js';
import { instanceIn, loadParts } from './parts.js';

export const createEChartsView: CreateView = ({ element }) => {
  let instance: ECharts | undefined;
  return {
    get instance() {
      return instance;
    },
    async show({ model, vseed, context, signal }) {
      const option = echartsUpdates.apply(drawECharts(model, context).option, vseed, model);
      await loadParts(option);
      if (signal.aborted) return;
      const { width, height } = context.canvas;
      instance = instanceIn(element, { width, height }, instance);
      // A resize draws the option that is waiting, which spares drawing the old one at the new size.
      const resizes = width !== instance.getWidth() || height !== instance.getHeight();
      instance.setOption(option, { notMerge: true, lazyUpdate: resizes });
      if (resizes) instance.resize({ width, height });
    },
    dispose: () => instance?.dispose(),
  };
};
