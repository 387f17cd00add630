import assert from 'node:assert/strict';
import { figure, printHead, printRow, verdict } from './measure.js';
import { pathOf, runAlone } from './processes.js';

const printBudget = (name, value, most, unit) =>
  printRow(name, `${figure(value)} ${unit}`, `${figure(most)} ${unit}`, verdict(value, most));

export function benchBudgets() {
  printHead('In a fresh process', 'Measured', 'Target', '');
  const { peak, held, points } = runAlone(3, '--expose-gc', pathOf('alone/memory.js'));
  assert.equal(points, 3e6);
  printBudget('Build of 3,000,000 points, peak growth of resident memory, a point', peak, 100, 'bytes');
  printBudget('The same, heap and buffers while the option is held', held, 100, 'bytes');
  const { cold, warm } = runAlone(5, pathOf('alone/filter.js'));
  printBudget('Filter code: group and max over 10,000 rows, first run', cold, 600, 'ms');
  printBudget('The same, later runs', warm, 250, 'ms');
}
