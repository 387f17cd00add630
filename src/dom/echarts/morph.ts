// A module of its own, so that loading it by need does not bring ECharts' other features along.
export { UniversalTransition } from 'echarts/features';
