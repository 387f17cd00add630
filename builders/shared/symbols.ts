import type { Pattern } from '../model/index.js';

const TRIANGLE = 'M5 0L10 9H0Z';

/** The outline of each legend shape, as an SVG path in a 10 × 10 box. */
export const legendSymbols: Record<string, string> = {
  rectRound: 'M2 0H8Q10 0 10 2V8Q10 10 8 10H2Q0 10 0 8V2Q0 0 2 0Z',
  circle: 'M0 5A5 5 0 1 0 10 5A5 5 0 1 0 0 5Z',
  square: 'M0 0H10V10H0Z',
  rect: 'M0 2H10V8H0Z',
  diamond: 'M5 0L10 5L5 10L0 5Z',
  cross: 'M3.5 0H6.5V3.5H10V6.5H6.5V10H3.5V6.5H0V3.5H3.5Z',
  star: 'M5 0L6.2 3.6H10L6.9 5.9L8.1 9.5L5 7.3L1.9 9.5L3.1 5.9L0 3.6H3.8Z',
  wye: 'M3.6 10V5.6L0 3L1.5 0.6L5 3L8.5 0.6L10 3L6.4 5.6V10Z',
  triangle: TRIANGLE,
  triangleUp: TRIANGLE,
  triangleDown: 'M0 0H10L5 9Z',
  triangleLeft: 'M9 0V10L0 5Z',
  triangleRight: 'M0 0L9 5L0 10Z',
  thinTriangle: 'M5 0L8.5 10H1.5Z',
  wedge: 'M5 0L7 10H3Z',
  arrow: 'M5 0L9 5H6.3V10H3.7V5H1Z',
  arrowLeft: 'M0 5L5 1V3.7H10V6.3H5V9Z',
  arrowRight: 'M10 5L5 1V3.7H0V6.3H5V9Z',
  arrow2Left: 'M6.5 0L8 1.5L4.5 5L8 8.5L6.5 10L1.5 5Z',
  arrow2Right: 'M3.5 0L2 1.5L5.5 5L2 8.5L3.5 10L8.5 5Z',
  stroke: 'M0 4H10V6H0Z',
  roundLine: 'M1.5 3.5H8.5A1.5 1.5 0 0 1 8.5 6.5H1.5A1.5 1.5 0 0 1 1.5 3.5Z',
};

/** A piece of a patterned line or fill, as a path 1 wide about the origin. */
export function swatchOf(pattern: Pattern | undefined): string {
  const box = (from: number, to: number, half: number): string => {
    const [left, right] = [from, to].map((x) => (x / 24 - 0.5).toFixed(3));
    return `M${left} ${-half}L${right} ${-half}L${right} ${half}L${left} ${half}Z`;
  };
  if (!pattern?.dash) return box(0, 24, 0.25);
  const dash = pattern.dash.some((length) => length > 0) ? pattern.dash : [24];
  let path = '';
  for (let x = 0, i = 0; x < 24; x += dash[i++ % dash.length])
    if (i % 2 === 0) path += box(x, Math.min(24, x + dash[i % dash.length]), 0.05);
  // An empty stroke at the far end keeps the path's width, and so its scale.
  return path + box(24, 24, 0);
}

/** The player's buttons, as paths in a square of 12. */
export const playerSymbols = {
  start: 'M1 0L12 6L1 12Z',
  pause: 'M1 0H5V12H1ZM7 0H11V12H7Z',
  backward: 'M0 0H2V12H0ZM12 0V12L2 6Z',
  forward: 'M10 0H12V12H10ZM0 0L10 6L0 12Z',
};
