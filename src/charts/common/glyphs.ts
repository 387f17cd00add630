/** Paths in a square of 24, by layer: faint or solid, filled or stroked. */
export type Glyph = Partial<Record<'tint' | 'tintLine' | 'solid' | 'line', string>>;

type Box = [x: number, y: number, width: number, height: number];
type Dot = [x: number, y: number, radius: number];
/** In turns, clockwise from the top. */
type Sector = [from: number, to: number, outer: number, inner?: number];

export const boxes = (...list: Box[]): string =>
  list.map(([x, y, w, h]) => `M${x} ${y}h${w}v${h}h${-w}z`).join('');
export const dots = (...list: Dot[]): string =>
  list.map(([x, y, r]) => `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`).join('');

export function sectors(list: Sector[], x = 12, y = 12): string {
  const at = (turn: number, radius: number): string =>
    `${x + radius * Math.sin(turn * 2 * Math.PI)} ${y - radius * Math.cos(turn * 2 * Math.PI)}`;
  return list
    .map(([from, to, outer, inner = 0]) => {
      const arc = (radius: number, sweep: number, end: number): string =>
        `A${radius} ${radius} 0 ${Number(to - from > 0.5)} ${sweep} ${at(end, radius)}`;
      return `M${at(from, outer)}${arc(outer, 1, to)}L${at(to, inner)}${arc(inner, 0, from)}z`;
    })
    .join('');
}

/** Squares in rows, where the picture has this character. */
const cells = (picture: string[], mark: string, step: number, top: number): string =>
  boxes(
    ...picture.flatMap((row, y) =>
      [...row].flatMap((cell, x): Box[] =>
        cell === mark ? [[2.5 + x * step, top + y * step, step - 1, step - 1]] : [],
      ),
    ),
  );
export const grid = (picture: string[], step: number, top: number): Glyph => ({
  tint: cells(picture, '.', step, top),
  solid: cells(picture, '#', step, top),
});

export const PLAY_SIGN = 'M17 15.5l6.5 4-6.5 4z';
