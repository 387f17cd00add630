import type { Varied } from '../../../builders/model/index.js';
import { listOf } from '../../../builders/shared/utils.js';
import type { Selection } from '../../document/types/selectors.js';
import type { Matcher, Selections } from '../selection/selections.js';

/** Some marks, as a style sees them. */
export interface Styled {
  count: number;
  matches(matcher: Matcher, index: number): boolean;
  color: string;
  colorAt?: (index: number) => string;
  /** A small integer for whatever else, beside the entries, sets one mark's paint apart. */
  roles?: Uint8Array;
}

/** The entries that apply to each mark, merged. Marks that the same entries match share one object. */
export function matchEntries<Entry extends Selection>(
  option: Entry | readonly Entry[] | undefined,
  marks: Styled,
  selections: Selections,
): { merged: Entry[]; variants?: Int32Array } {
  let merged = [{} as Entry];
  let variants: Int32Array | undefined;
  for (const entry of listOf(option)) {
    const matcher = selections.of(entry);
    if (!matcher) {
      merged = merged.map((earlier) => ({ ...earlier, ...entry }));
      continue;
    }
    const successors: number[] = [];
    for (let i = 0; i < marks.count; i++) {
      if (!marks.matches(matcher, i)) continue;
      const variant = (variants ??= new Int32Array(marks.count))[i];
      variants[i] = successors[variant] ??= merged.push({ ...merged[variant], ...entry }) - 1;
    }
  }
  return { merged, variants };
}

const ROLES = 16;

/** Paints each mark, making one paint for each distinct style. */
export function paintMarks<Entry, Paint>(
  { merged, variants }: { merged: Entry[]; variants?: Int32Array },
  { color, colorAt, roles }: Styled,
  paint: (entry: Entry, color: string, role: number) => Paint,
): Varied<Paint> {
  const counts = new Int32Array(ROLES);
  if (roles) for (let i = 0; i < roles.length; i++) counts[roles[i]]++;
  const usual = counts.indexOf(Math.max(...counts));
  const base = paint(merged[0], color, usual);
  if (!variants && !colorAt && (!roles || counts[usual] === roles.length)) return { base };

  const paints: Paint[] = [];
  paints[usual] = base;
  return {
    base,
    at(i) {
      const [variant, role, own] = [variants?.[i] ?? 0, roles?.[i] ?? 0, colorAt?.(i) ?? color];
      return own === color
        ? (paints[variant * ROLES + role] ??= paint(merged[variant], color, role))
        : paint(merged[variant], own, role);
    },
  };
}

/** The entries that apply to a line or an area, which is styled whole when any of its points matches. */
export function matchWhole<Entry extends Selection>(
  option: Entry | readonly Entry[] | undefined,
  marks: Styled,
  selections: Selections,
): Entry {
  const applying = listOf(option).filter((entry) => {
    const matcher = selections.of(entry);
    for (let i = 0; matcher && i < marks.count; i++) if (marks.matches(matcher, i)) return true;
    return !matcher;
  });
  return Object.assign({}, ...applying) as Entry;
}
