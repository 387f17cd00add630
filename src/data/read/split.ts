import type { Line } from './types.js';

const [TAB, LF, CR, SPACE, QUOTE] = [9, 10, 13, 32, 34];

export interface SplitLine extends Line {
  /** Where the next line starts. */
  end: number;
  /** Set on the last line given when one of its quotes is never closed, or has text after it. */
  broken?: boolean;
}

/**
 * The records of delimited text, as in RFC 4180, and as people bend it: line ends may be mixed, and spaces may
 * stand around quotes. A space as the delimiter means any run of spaces. An empty one means a single column.
 */
export function* splitLines(text: string, delimiter: string): Generator<SplitLine> {
  const first = delimiter.charCodeAt(0);
  const endsField = (at: number): boolean => {
    const code = text.charCodeAt(at);
    return (
      code === LF || code === CR || (code === first && text.startsWith(delimiter, at)) || at >= text.length
    );
  };
  const skipSpaces = (at: number): number => {
    while (text.charCodeAt(at) === SPACE || (text.charCodeAt(at) === TAB && first !== TAB)) at++;
    return at;
  };

  for (let at = 0, number = 1; at < text.length; number++) {
    const line: SplitLine = { cells: [], number, lastNumber: number, end: 0 };
    for (let more = true; more;) {
      const start = (at = skipSpaces(at));
      let cell: string | undefined;
      if (text.charCodeAt(start) === QUOTE) {
        const close = closingQuote(text, start);
        const inside = text.slice(start + 1, close);
        const breaks = inside.match(/\r\n?|\n/g)?.length ?? 0;
        const after = first === SPACE ? close + 1 : skipSpaces(close + 1);
        if (close >= 0 && endsField(after)) {
          cell = (breaks ? inside.replace(/\r\n?/g, '\n') : inside).replaceAll('""', '"');
          line.lastNumber = number += breaks;
          at = after;
        } else if (close < 0 || breaks > 0 || (delimiter && inside.includes(delimiter))) {
          yield { ...line, number, broken: true };
          return;
        }
        // Otherwise the quotes are part of the text, as in: "Weird Al" Yankovic.
      }
      if (cell === undefined) {
        // Most characters are above every line end and are not the delimiter, which is quicker to see.
        for (let code = text.charCodeAt(at); (code > CR && code !== first) || !endsField(at);)
          code = text.charCodeAt(++at);
        cell = text.slice(start, at);
      }
      line.cells.push(cell.trim() || null);
      more = text.charCodeAt(at) === first;
      at += more ? delimiter.length : text.startsWith('\r\n', at) ? 2 : 1;
    }
    line.end = at;
    yield line;
  }
}

function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
  return close;
}
