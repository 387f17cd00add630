import type { ChartType } from 'chartfold';
import type { Glyph } from '../ui/icons.js';

type Box = [x: number, y: number, width: number, height: number];
type Dot = [x: number, y: number, radius: number];
/** In turns, clockwise from the top. */
type Sector = [from: number, to: number, outer: number, inner?: number];

const boxes = (...list: Box[]): string => list.map(([x, y, w, h]) => `M${x} ${y}h${w}v${h}h${-w}z`).join('');
const dots = (...list: Dot[]): string =>
  list.map(([x, y, r]) => `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`).join('');

function sectors(list: Sector[], x = 12, y = 12): string {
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
const grid = (picture: string[], step: number, top: number): Glyph => ({
  tint: cells(picture, '.', step, top),
  solid: cells(picture, '#', step, top),
});

const PLAY = 'M17 15.5l6.5 4-6.5 4z';

// prettier-ignore
export const glyphs: Record<ChartType, Glyph> = {
  column: { tint: boxes([3, 9, 5, 5], [9.5, 3, 5, 7], [16, 7, 5, 5]), solid: boxes([3, 14, 5, 7], [9.5, 10, 5, 11], [16, 12, 5, 9]) },
  columnParallel: { tint: boxes([6.5, 13, 4, 8], [18, 8, 4, 13]), solid: boxes([2, 9, 4, 12], [13.5, 3, 4, 18]) },
  columnPercent: { tint: boxes([3, 3, 5, 11], [9.5, 3, 5, 5], [16, 3, 5, 8]), solid: boxes([3, 14, 5, 7], [9.5, 8, 5, 13], [16, 11, 5, 10]) },
  bar: { tint: boxes([15, 3, 7, 5], [12, 9.5, 5, 5], [8, 16, 4, 5]), solid: boxes([3, 3, 12, 5], [3, 9.5, 9, 5], [3, 16, 5, 5]) },
  barParallel: { tint: boxes([3, 6.5, 13, 4], [3, 18, 8, 4]), solid: boxes([3, 2, 18, 4], [3, 13.5, 12, 4]) },
  barPercent: { tint: boxes([16, 3, 5, 5], [10, 9.5, 11, 5], [13, 16, 8, 5]), solid: boxes([3, 3, 13, 5], [3, 9.5, 7, 5], [3, 16, 10, 5]) },
  lollipop: { tintLine: 'M5 21V12M12 21V5M19 21V10', solid: dots([5, 12, 2.6], [12, 5, 2.6], [19, 9, 2.6]) },
  dumbbell: { tintLine: 'M5 5h10M9 12h11M4 19h8', solid: dots([5, 5, 2.2], [15, 5, 2.2], [9, 12, 2.2], [20, 12, 2.2], [4, 19, 2.2], [12, 19, 2.2]) },
  waterfall: { tint: boxes([7.5, 4, 4, 8], [12.5, 4, 4, 5]), solid: boxes([2.5, 12, 4, 9], [17.5, 9, 4, 12]) },
  radar: { tint: 'M12 2l10.5 7.6-4 12.4h-13l-4-12.4z', solid: 'M12 5.5l5 6-1 7-6.5-2.5L5 10.8z' },
  line: { tintLine: 'M2.5 20l6-2.5 6 2 7-6', line: 'M2.5 14l6-7.5 6 5 7-8' },
  area: { tint: 'M2 13l6-8 6 4 8-6v18H2z', solid: 'M2 18l6-6 6 3 8-4v10H2z' },
  areaPercent: { tint: boxes([2, 3, 20, 18]), solid: 'M2 16l6-6 6 3 8-6v14H2z' },
  streamgraph: { tint: 'M2 10c4 0 5-7 10-7s5 5 10 5v8c-5 0-5 5-10 5s-6-7-10-7z', solid: 'M2 11.5c4 0 5-3.5 10-3.5s5 3 10 3v2.5c-5 0-5 1.5-10 1.5s-6-2.5-10-2.5z' },
  rangeArea: { tint: 'M2 12l7-8 6 3 7-4v10l-7 6-6-3-7 5z', line: 'M2.8 16L9 10l6 3 6.2-4.5' },
  dualAxis: { tint: boxes([3, 14, 5, 7], [9.5, 10, 5, 11], [16, 15, 5, 6]), line: 'M3 9l6-5 6 3.5L21 3' },
  calendar: { ...grid([' .#..', '.##.#', '#..#.', '.#.  '], 4, 6.5), line: 'M3.3 3.5h17.4' },
  pie: { tint: sectors([[0.35, 1, 10]]), solid: sectors([[0, 0.35, 10]]) },
  donut: { tint: sectors([[0.42, 0.98, 10, 5.5]]), solid: sectors([[0, 0.4, 10, 5.5]]) },
  rose: { tint: sectors([[0.2, 0.4, 9], [0.6, 0.8, 7], [0.8, 1, 9]]), solid: sectors([[0, 0.2, 11], [0.4, 0.6, 10]]) },
  roseParallel: { tint: sectors([[0.13, 0.26, 8], [0.46, 0.59, 11], [0.8, 0.93, 8]]), solid: sectors([[0, 0.13, 11], [0.33, 0.46, 9], [0.67, 0.8, 11]]) },
  funnel: { tint: 'M5.2 9.5h13.6l-2.4 5H7.6z', solid: 'M2 3h20l-2.5 5h-15zM8.3 16h7.4L14 21h-4z' },
  treeMap: { tint: boxes([14, 3, 8, 10], [14, 14, 4, 7], [19, 14, 3, 7]), solid: boxes([2, 3, 11, 11], [2, 15, 11, 6]) },
  sunburst: { tint: sectors([[0, 0.18, 11, 7.5], [0.2, 0.38, 11, 7.5], [0.4, 0.62, 11, 7.5], [0.75, 0.98, 11, 7.5]]), solid: sectors([[0, 0.37, 6.5, 2.8], [0.4, 0.97, 6.5, 2.8]]) },
  circlePacking: { tint: dots([12, 12, 10.5]), solid: dots([8.5, 10, 4.6], [17, 10.5, 3], [13.5, 17.3, 3.2]) },
  gauge: { tint: sectors([[-0.32, 0.32, 10.5, 6.5]], 12, 14), solid: sectors([[-0.32, 0.1, 10.5, 6.5]], 12, 14) + dots([12, 14, 2]) },
  scatter: { tint: dots([5, 11, 2], [11, 6, 2.4], [19, 17, 2.2]), solid: dots([5, 19, 2.2], [12, 14, 2.6], [19, 6, 3]) },
  histogram: { tint: boxes([2, 16, 3.6, 5], [6.1, 9, 3.6, 12], [14.3, 8, 3.6, 13], [18.4, 15, 3.6, 6]), solid: boxes([10.2, 3, 3.6, 18]) },
  boxPlot: { tintLine: 'M7 6v15M5 6h4M5 21h4M17 3v15M15 3h4M15 18h4', solid: boxes([3.5, 10, 7, 3], [3.5, 14, 7, 4], [13.5, 6, 7, 4], [13.5, 11, 7, 3]) },
  violin: { tint: 'M17.5 2c0 3 4.5 4 4.5 7.5S17.5 15 17.5 20c0-5-4.5-7-4.5-10.5S17.5 5 17.5 2z', solid: 'M7 3c0 6 5 8 5 12s-5 4-5 7c0-3-5-3-5-7s5-6 5-12z' },
  heatmap: grid(['..#.', '.###', '##..', '.#..'], 5, 2.5),
  sankey: { tint: 'M5 3c7 0 7 10 14 10v6C12 19 12 9 5 9zM5 16c7 0 7-12 14-12v5c-7 0-7 12-14 12z', solid: boxes([2, 3, 3, 8], [2, 14, 3, 7], [19, 3, 3, 7], [19, 13, 3, 8]) },
  hierarchySankey: { tint: 'M5 6c7 0 7-4 14-4v5c-7 0-7 3-11 3h11v4H8c4 0 4 3 11 3v5c-7 0-7-4-14-4z', solid: boxes([2, 6, 3, 12], [19, 2, 3, 5], [19, 10, 3, 4], [19, 17, 3, 5]) },
  graph: { tintLine: 'M11 12L4 5M11 12l8-7 1 12zM11 12l-5 8', solid: dots([11, 12, 3.4], [4, 5, 2], [19, 5, 2.4], [20, 17, 2], [6, 20, 2.2]) },
  wordCloud: { tint: boxes([6, 4, 9, 3], [17, 3, 2.5, 5], [3, 16, 7, 2.5], [12, 16, 8, 3.5]), solid: boxes([2, 9, 20, 5]) },
  table: { tint: boxes([2, 9, 6, 3], [9, 9, 13, 3], [2, 13.5, 6, 3], [9, 13.5, 13, 3], [2, 18, 6, 3], [9, 18, 13, 3]), solid: boxes([2, 3, 20, 4.5]) },
  pivotTable: { tint: boxes([8, 9, 6.5, 5.5], [15.5, 9, 6.5, 5.5], [8, 15.5, 6.5, 5.5], [15.5, 15.5, 6.5, 5.5]), solid: boxes([8, 3, 14, 5], [2, 9, 5, 12]) },
  raceBar: { tint: boxes([2, 9, 13, 4.5], [2, 15, 8, 4.5]), solid: boxes([2, 3, 19, 4.5]) + PLAY },
  raceColumn: { tint: boxes([8.5, 8, 4.5, 13], [14.5, 10, 4.5, 4]), solid: boxes([2.5, 3, 4.5, 18]) + PLAY },
  raceLine: { tintLine: 'M2.5 20l5-3 5 1', line: 'M2.5 14l5-6 5 3L19 4', solid: dots([19, 4, 2.2]) + PLAY },
  raceScatter: { tint: dots([4, 18, 2], [9.5, 13, 3]), solid: dots([16.5, 6.5, 4.2]) + PLAY },
  racePie: { tint: sectors([[0.3, 1, 9]], 10, 10), solid: sectors([[0, 0.3, 9]], 10, 10) + PLAY },
  raceDonut: { tint: sectors([[0.32, 0.98, 9, 5]], 10, 10), solid: sectors([[0, 0.3, 9, 5]], 10, 10) + PLAY },
};
