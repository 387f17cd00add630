// These modules register one part of ECharts each. They export nothing, and come without types.
declare module 'echarts/lib/chart/*';
declare module 'echarts/lib/component/*';
