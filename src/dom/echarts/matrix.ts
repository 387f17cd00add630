import * as components from 'echarts/components';

// ECharts 5 has no file for this part. A path to it would stop an app's build before the version could be blamed.
export const matrix = components.MatrixComponent;
