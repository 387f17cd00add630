import type { EChartsOption } from 'echarts';
import { type Part, partsOf } from '../../../builders/echarts/serialize/parts.js';

/** A shorter series is not worth packing. */
const LEAST = 200;

const DIMENSIONS = ['x', 'y', 'value'];

/**
 * The option with its long runs of plain numbers as typed arrays, which ECharts takes in at about twice the speed:
 * it neither copies nor names their items. An option that users get to read keeps ordinary arrays.
 */
export function packed(option: EChartsOption): EChartsOption {
  const [xAxes, yAxes] = [partsOf(option.xAxis), partsOf(option.yAxis)];
  const pack = (series: Part): Part => {
    const { type, data, coordinateSystem, dimensions, xAxisIndex = 0, yAxisIndex = 0 } = series;
    const isPlain = (type === 'line' || type === 'bar') && !coordinateSystem && !dimensions;
    if (!isPlain || !Array.isArray(data) || data.length < LEAST) return series;
    const isHorizontal =
      xAxes[Number(xAxisIndex)]?.type !== 'category' && yAxes[Number(yAxisIndex)]?.type === 'category';
    const width = Array.isArray(data[0]) ? data[0].length : 2;
    const flat = width <= DIMENSIONS.length && flatten(data, width, Number(isHorizontal));
    return flat ? { ...series, data: flat, dimensions: DIMENSIONS.slice(0, width) } : series;
  };
  return { ...option, series: partsOf(option.series).map(pack) } as EChartsOption;
}

/** Undefined at an item that is more than numbers. A bare value gets its index as the dimension `base`. */
function flatten(data: readonly unknown[], width: number, base: number): Float64Array | undefined {
  const flat = new Float64Array(data.length * width);
  const put = (place: number, value: unknown): boolean => {
    flat[place] = typeof value === 'number' ? value : NaN;
    return typeof value === 'number' || value === null;
  };
  for (let i = 0; i < data.length; i++) {
    const item = data[i];
    if (Array.isArray(item)) {
      for (let part = 0; part < width; part++) if (!put(i * width + part, item[part])) return undefined;
    } else if (!put(i * width + 1 - base, item)) return undefined;
    else flat[i * width + base] = i;
  }
  return flat;
}
