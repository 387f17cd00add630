import { uniqueKeys } from './header.js';
import type { RawTable } from './types.js';

/** Eurostat packs the keys of a row into one cell, under a name such as `unit,geo\time`. Each gets a column. */
export function splitCompoundKey({ columns }: RawTable): void {
  const [first, ...rest] = columns;
  const names = /^(.+,.+)\\time(?:_period)?$/i.exec(first?.key ?? '')?.[1].split(',');
  if (!names || rest.length < 2) return;
  const parts = first.cells.map((cell) => String(cell).split(','));
  if (parts.some(({ length }) => length !== names.length)) return;
  const keys = uniqueKeys([...rest.map(({ key }) => key), ...names]).slice(rest.length);
  columns.splice(
    0,
    1,
    ...keys.map((key, i) => ({
      key,
      cells: parts.map((own) => own[i]),
      declared: { type: 'text' as const },
    })),
  );
}
