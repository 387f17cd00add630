import { DAY } from '../dates.js';
import type { DetectedColumn } from '../detect.js';
import type { Archive } from './archive.js';
import { clockText, isoText, serialTime } from './date-text.js';
import type { Cell } from './types.js';

/** What the number format of a workbook's cell says about its number. */
export interface CellStyle {
  /** The value that the number stands for, if it is not itself. */
  read?(value: number): Cell;
  column?: DetectedColumn;
  /** It shows a length of time, not a time of day. */
  elapsed?: boolean;
}

/** Formats that a workbook names by number alone, as [first, last, code]. The 27s and 50s are East Asian dates, and those from 67 are Thai. */
const BUILT_IN: [number, number, string][] = [
  [5, 6, '$0'],
  [7, 8, '$0.00'],
  [9, 9, '0%'],
  [10, 10, '0.00%'],
  [14, 16, 'yyyy-mm-dd'],
  [17, 17, 'mmm-yy'],
  [18, 21, 'h:mm'],
  [22, 22, 'yyyy-mm-dd h:mm'],
  [27, 31, 'yyyy-mm-dd'],
  [32, 33, 'h:mm'],
  [34, 36, 'yyyy-mm-dd'],
  [45, 47, '[h]:mm:ss.0'],
  [50, 58, 'yyyy-mm-dd'],
  [67, 67, '0%'],
  [68, 68, '0.00%'],
  [71, 73, 'yyyy-mm-dd'],
  [74, 74, 'mmm-yy'],
  [75, 76, 'h:mm'],
  [77, 77, 'yyyy-mm-dd h:mm'],
  [78, 80, '[h]:mm:ss.0'],
  [81, 81, 'yyyy-mm-dd'],
];
/** The letters of Thai formats, and `b` for the Buddhist year. */
const THAI: Record<string, string> = { ว: 'd', ด: 'm', ป: 'y', ช: 'h', น: 'm', ท: 's', bb: 'yy' };
/** The day after 31 December 9999. */
const LAST_SERIAL = 2_958_466;

/** The style for each index that a cell may name. */
export function readStyles(archive: Archive, path: string, from1904: boolean): CellStyle[] {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let section = '';
  archive.read(path, {
    open(name, attributes) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) section = name;
      const { numFmtId = 0, formatCode = '' } = attributes();
      if (name === 'numFmt' && section === 'numFmts') codes.set(+numFmtId, formatCode);
      if (name === 'xf' && section === 'cellXfs') ids.push(+numFmtId);
    },
  });
  const builtIn = (id: number): string =>
    BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? '';
  return ids.map((id) => styleOf((codes.get(id) ?? builtIn(id)).split(';')[0], from1904));
}

function styleOf(code: string, from1904: boolean): CellStyle {
  const tokens = code
    .replace(/[วดปชนท]|bb/g, (letter) => THAI[letter])
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|e[-+]/gi, '')
    .toLowerCase();
  if (/[ymdhs]/.test(tokens) && !/[#?]|(?<![s]\.0*)0/.test(tokens)) {
    const elapsed = /\[|^m+:s/.test(tokens);
    return {
      elapsed,
      read: (value) =>
        elapsed || (value >= 0 && value < LAST_SERIAL) ? timeText(value, tokens, elapsed, from1904) : value,
    };
  }
  if (/^00[-0]+$/.test(code.replaceAll('\\', ''))) {
    return { read: (value) => (Number.isInteger(value) && value >= 0 ? padded(value, code) : value) };
  }

  const fractionDigits = Math.min(20, /\.([0#]+)/.exec(tokens)?.[1].length ?? 0);
  if (tokens.includes('%'))
    return { column: { type: 'percent', numFormat: { type: 'percent', fractionDigits } } };
  const shown = code.replace(/\[\$([^\]-]*)[^\]]*\]/g, '$1').replace(/\[[^\]]*\]|[_*].|["\\]/g, '');
  const symbol = /[A-Z]{0,2}\p{Sc}|\b(?:[A-Z]{3}|kr)\b|zł|Kč|[元円]/u.exec(shown);
  if (
    !symbol ||
    !(/\p{Sc}|[^ -~]|kr/u.test(symbol[0]) || Intl.supportedValuesOf('currency').includes(symbol[0]))
  )
    return {};
  const affix = symbol.index < shown.search(/[0#]/) ? { prefix: symbol[0] } : { suffix: ` ${symbol[0]}` };
  return { column: { type: 'currency', numFormat: { ...affix, fractionDigits } } };
}

/** A code whose zeros exist only in its format, such as 501 shown as `00501`. */
function padded(value: number, code: string): string {
  return String(value).padStart(code.replace(/[^0]/g, '').length, '0');
}

function timeText(serial: number, tokens: string, elapsed: boolean, from1904: boolean): string {
  const hasClock = /[hs]/.test(tokens);
  const precision = tokens.includes('.0') ? 1 : 1000;
  if (elapsed || (hasClock && !/[yd]/.test(tokens) && serial < 1))
    return clockText((Math.round((serial * DAY) / precision) * precision) / 1000);
  const text = isoText(Math.round(serialTime(serial, from1904) / precision) * precision, hasClock);
  return !hasClock && !tokens.includes('d') && text.endsWith('-01') ? text.slice(0, 7) : text;
}
