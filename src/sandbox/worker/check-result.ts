import { quote } from '../../diagnostics.js';
import type { RowWithField } from '../../document/types/selectors.js';
import type { Failure, Job, Outcome } from '../types.js';

type Item = Partial<Record<keyof RowWithField | 'unfit', unknown>> | null | undefined;

const wrong = (detail: string): Failure => ({ cause: 'shape', detail });

/** The guest sends `{ unfit: 'a function' }` in place of what JSON cannot carry. */
function describe(value: unknown): string {
  const unfit = (value as Item)?.unfit;
  return typeof unfit === 'string' ? unfit.slice(0, 100) : quote(value);
}

/** Checks the result out here, because the filter can tamper with anything in the guest. */
export function checkResult(json: string, { kind, rowCount }: Job): Outcome {
  const result: unknown = JSON.parse(json);
  if (kind === 'value') {
    return typeof result === 'string' || typeof result === 'number'
      ? { data: result }
      : wrong(describe(result));
  }
  if (!Array.isArray(result)) return wrong(describe(result));

  const data: RowWithField[] = [];
  for (const [position, item] of (result as Item[]).entries()) {
    const fault = findFault(item, rowCount);
    if (fault) return wrong(`a list whose item ${position} ${fault}`);
    data.push({ __row_index: Number(item?.__row_index), field: String(item?.field) });
  }
  return { data };
}

function findFault(item: Item, rowCount: number): string | undefined {
  if (typeof item !== 'object' || item === null || Array.isArray(item) || 'unfit' in item) {
    return `is ${describe(item)}`;
  }
  const { __row_index: index, field } = item;
  if (index === undefined) return 'has no __row_index';
  if (typeof index !== 'number' || !Number.isInteger(index)) {
    return `has ${describe(index)} as its __row_index, which is not a whole number`;
  }
  if (index < 0 || index >= rowCount) {
    const range = rowCount > 0 ? `the rows are 0 to ${rowCount - 1}` : 'there are no rows';
    return `has the __row_index ${index}, which is out of range: ${range}`;
  }
  if (field === undefined) return 'has no field';
  // A column called 2024 is easily named by a number.
  if (typeof field === 'string' || typeof field === 'number') return undefined;
  return `has ${describe(field)} as its field, which is not a name`;
}
