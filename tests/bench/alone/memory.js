// The memory that a build adds to its rows, in bytes a point: at its peak, and while its option is held.
import { Builder } from 'chartfold';
import { charts } from '../charts.js';
import { makeRows } from '../rows.js';

function inUse() {
  // Array buffers are given back one collection later.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const dataset = makeRows(1e6);
const [before, resident] = [inUse(), process.memoryUsage.rss()];
const option = new Builder({ ...charts['line, 3 measures'].document, dataset }).build();
const [peak, held] = [process.resourceUsage().maxRSS * 1024 - resident, inUse() - before];
const points = option.series.reduce((sum, { data }) => sum + data.length, 0);
console.log(JSON.stringify({ peak: peak / points, held: held / points, points, rows: dataset.length }));
