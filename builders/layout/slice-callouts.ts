import type { Slice } from '../model/index.js';
import type { Size } from '../shared/text.js';
import { sum } from '../shared/utils.js';
import type { Point } from './geometry.js';
import type { Shape } from './shapes.js';
import { spreadApart } from './spread-apart.js';

export const LEADER = { radial: 10, level: 10, gap: 4 };

/** A slice's label outside the pie. `angle` is the slice's middle, in radians. */
export interface Callout extends Size {
  slice: Slice;
  text: string;
  angle: number;
}

/** A callout's height above or below the pie's centre, and how far that is from its slice's. */
export interface PlacedCallout extends Callout {
  y: number;
  shift: number;
}

/** Callouts round a pie, moved up as well as down so that no leader crosses it. Undefined where one would be too far from its slice. */
export function placeCallouts(
  callouts: readonly Callout[],
  radius: number,
  room: number,
): PlacedCallout[] | undefined {
  const placed = [true, false].flatMap((right) => {
    const side = callouts
      .filter(({ angle }) => Math.cos(angle) >= 0 === right)
      .map((one) => ({ ...one, y: Math.sin(one.angle) * (radius + LEADER.radial), height: one.height + 4 }))
      .sort((a, b) => a.y - b.y);
    const isTooTall = sum(side.map(({ height }) => height)) > room;
    return spreadApart(side, -room / 2, room / 2).map((y, i) => ({
      ...side[i],
      y,
      shift: isTooTall ? Infinity : Math.abs(y - side[i].y),
    }));
  });
  return placed.every(({ shift }) => shift <= 12 + radius / 5) ? placed : undefined;
}

export function calloutShapes(callouts: readonly PlacedCallout[], center: Point, radius: number): Shape[] {
  const reach = radius + LEADER.radial;
  return callouts.flatMap(({ slice, text, angle, y, width, height }): Shape[] => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const side = cos < 0 ? -1 : 1;
    // The label clears the pie with its nearest corner, and never turns back over its own leader.
    const nearest = Math.max(0, Math.abs(y) - height / 2);
    const out = Math.max(Math.abs(cos) * reach, Math.sqrt(Math.max(0, reach ** 2 - nearest ** 2)));
    const [x, middle] = [center.x + side * (out + LEADER.level), center.y + y];
    const points = [radius, reach].map((length) => ({
      x: center.x + cos * length,
      y: center.y + sin * length,
    }));
    return [
      {
        kind: 'polyline',
        points: [...points, { x: x - side * LEADER.gap, y: middle }, { x, y: middle }],
        stroke: { color: slice.color, width: 1, dash: [] },
      },
      {
        kind: 'note',
        note: { text, style: slice.marks.labels!.style },
        box: { x: side < 0 ? x - LEADER.gap - width : x + LEADER.gap, y: middle - height / 2, width, height },
        flush: side < 0 ? 'right' : 'left',
      },
    ];
  });
}
