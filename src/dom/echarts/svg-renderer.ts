import { use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';

export const useSvg = (): void => use(SVGRenderer);
