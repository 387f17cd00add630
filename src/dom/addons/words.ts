import { isChinese } from '../../format/words.js';
import type { Ui } from '../ui.js';

const dictionary = {
  loading: ['Loading', '加载中'],
  all: ['All', '全部'],
  levels: ['Levels', '层级'],
  tools: ['Chart tools', '图表工具'],
  table: ['Table', '表格'],
  chart: ['Chart', '图表'],
  saveImage: ['Save the picture as PNG', '将图片保存为 PNG'],
  saveData: ['Save the data as CSV', '将数据保存为 CSV'],
  legend: ['Legend', '图例'],
  player: ['Player', '播放器'],
  play: ['Play', '播放'],
  pause: ['Pause', '暂停'],
  frame: ['Frame', '帧'],
  selected: ['selected', '已选中'],
  from: ['from', '起'],
  to: ['to', '止'],
} as const;

/** The words of add-ons, which a plain chart does not download. */
export const say = (word: keyof typeof dictionary, { language }: Ui): string =>
  dictionary[word][Number(isChinese(language.locale))];
