import { setPlatformAPI, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';

/** For the DOMs of component tests. With no canvas to ask, ECharts estimates the widths of texts. */
export function drawWithoutCanvas(): void {
  setPlatformAPI({ createCanvas: () => undefined as never });
  use(SVGRenderer);
}
