import { isBlank, readNumber, readWritten } from '../numbers.js';

/** What the letters after the numbers of a column are. */
export type Suffixes =
  | { role: 'magnitude' | 'flag' | 'label' | 'units'; example: string }
  | { role: 'unit'; example: string; unit: string };

const SUFFIXED =
  /^([-+−]?[\d.,' \u00a0\u202f]*\d)(\s?)([\p{L}°][\p{L}°/²³]{0,5}|[*†‡]+|\([a-z]{1,2}\)|\[[a-z]{1,3}\])$/iu;
const MAGNITUDE = /^(?:[kmbt]|bn)$/i;
/** The letters of statistical offices: break, confidential, definition differs, estimate, forecast, provisional and so on. */
const FLAG = /^(?:[bcdefimnprsuz]{1,3}|[EFPR]|[*†‡]+|[([].*)$/;
const UNIT =
  /^(?:[kcmµn]?m[²³23]?|[kmµ]?g|t|[mcdh]?[lL]|lbs?|oz|ft|in|mi|ha|[kMGT]?Wh?|[kMGT]i?B|B|[kMG]?Hz|[kMG]bps|°[CF]?|K|[mµn]?s|sec|min|h|hrs?|km\/h|m\/s|mph|kph|[hk]?Pa|bar|psi|k?cal|k?J|[mk]?V|mAh|dB|ppm|[bpr]pm|px|pts?|pcs|sqft|sqm|USD[CT]|BTC|ETH)$/;
const LABEL_NAME =
  /\b(?:seat|row|room|gate|flat|apartment|apt|unit|class|grade|form|event|race|model|code|id|no|name|type|category|group|resolution|tenor|maturity|term|bus|route|platform|house)$/;
const AMOUNT_NAME =
  /\b(?:revenue|sales|amount|value|valuation|cap|budget|gross|profit|cost|funding|income|salary|gdp|population|people|users|views|followers|subscribers|downloads|visits|visitors|likes|streams|count|usd|eur|gbp)\b/;

/** The number and the letters of a cell such as `1200 m`. A currency is part of the number. */
export function splitSuffix(cell: unknown): { digits: string; spaced: boolean; suffix: string } | undefined {
  const match = typeof cell === 'string' && cell.length < 40 && SUFFIXED.exec(cell);
  if (!match || readWritten(cell)?.unit || /[万亿]/.test(cell)) return undefined;
  return { digits: match[1], spaced: match[2] !== '', suffix: match[3] };
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** `namesRows`: the column stands where a table has the names of its rows. */
export function suffixesOf(
  words: string,
  sample: readonly unknown[],
  namesRows: boolean,
): Suffixes | undefined {
  const marked = sample.flatMap((cell) => splitSuffix(cell) ?? []);
  const others = sample.filter((cell) => !splitSuffix(cell) && !isBlank(cell));
  const bare = others
    .map((cell) => readNumber(typeof cell === 'string' ? cell.replace(/,(?!\d{3})/, '.') : cell))
    .filter(Number.isFinite);
  if (marked.length === 0 || (marked.length + bare.length) * 3 < sample.length * 2) return undefined;

  const example = String(sample.find(splitSuffix));
  const suffixes = [...new Set(marked.map(({ suffix }) => suffix))];
  const [suffix] = suffixes;
  const spaced = marked.every((cell) => cell.spaced);
  const hasFraction = marked.some(({ digits }) => /[.,]\d\d?$/.test(digits));
  if (LABEL_NAME.test(words) && !hasFraction && !(spaced && bare.length > 0))
    return { role: 'label', example };

  if (suffixes.every((one) => MAGNITUDE.test(one))) {
    const sizeOf = (cells: unknown[]): number =>
      median(cells.map((cell) => Math.log10(Math.abs(readNumber(cell)) || 1)));
    const [plain, grown] = [sizeOf(marked.map(({ digits }) => digits)), sizeOf(sample.filter(splitSuffix))];
    const isSupported =
      new Set(suffixes.map((one) => one[0].toLowerCase())).size > 1 ||
      others.some((cell) => readWritten(String(cell))?.unit) ||
      /^(?:k|bn)$/.test(suffix) ||
      (!spaced && (suffix === 'K' || (hasFraction && /[MBbT]/.test(suffix)))) ||
      (bare.length > 0
        ? Math.abs(grown - sizeOf(bare)) < Math.abs(plain - sizeOf(bare))
        : (AMOUNT_NAME.test(words) && suffix !== 't') || (hasFraction && suffix === 'M'));
    // No one writes 64050 b for trillions, or 1200 m beside 3 t.
    const areFlags = spaced && suffix === 'b' && plain >= 3;
    if (isSupported && !areFlags) return { role: 'magnitude', example };
  }

  const isUnit = suffixes.length === 1 && UNIT.test(suffix);
  const areMarks = suffixes.every((one) => !/^\p{L}/u.test(one));
  const mayBeFlags =
    suffixes.every((one) => FLAG.test(one)) &&
    (spaced || areMarks || hasFraction || bare.length > marked.length);
  if (
    mayBeFlags &&
    (isUnit ? bare.length > marked.length : bare.length > 0 || !suffixes.every((one) => UNIT.test(one)))
  )
    return { role: 'flag', example };
  if (isUnit && (spaced || hasFraction || !(namesRows || /^[A-Z]$/.test(suffix))))
    return { role: 'unit', example, unit: suffix };
  if (suffixes.length > 1 && suffixes.every((one) => UNIT.test(one) && !/^[A-Z]$/.test(one)))
    return { role: 'units', example };
  // Other letters leave a cell unreadable, which is told later. These would be multiplied.
  return suffixes.some((one) => MAGNITUDE.test(one)) ? { role: 'label', example } : undefined;
}
