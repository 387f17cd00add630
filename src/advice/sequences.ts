import { namesClock, namesCoordinate, namesId, namesNoMeasure } from '../data/meaning.js';
import type { Sampled } from './columns.js';

const FEWEST_STEPS = 20;
/** What an instrument steps through, evenly or not. */
const SWEPT = /^(?:t|time|elapsed|seconds|wavelength|wavenumber|frequency|freq|depth|angle)\b/;

/** From each cell of a table's first column to the next, if it is full of numbers. */
function stepsOf({ place, type, filled, cells }: Sampled): number[] {
  if (place > 0 || type !== 'number' || filled < 1) return [];
  return cells.slice(1).map((cell, i) => Number(cell) - Number(cells[i]));
}

/** Whether the first column merely numbers the rows, whatever it is called. */
export function countsRows(column: Sampled): boolean {
  const steps = stepsOf(column);
  return steps.length >= 9 && Number(column.cells[0]) === 1 && steps.every((step) => step === 1);
}

/** Whether the first column is what the others were measured along, as a wavelength or the seconds of a recording. */
export function isSweep(column: Sampled): boolean {
  const { id, words } = column;
  const steps = stepsOf(column);
  const [first] = steps;
  if (steps.length < FEWEST_STEPS || !steps.every((step) => step * first > 0)) return false;
  if ([namesClock, namesId, namesNoMeasure, namesCoordinate].some((names) => names(id)) && column.isWhole)
    return false;
  // Steps of one are those of a list's numbering too.
  return SWEPT.test(words) || (first !== 1 && steps.every((step) => Math.abs(step / first - 1) < 0.01));
}
