/** From a value to its pixel along an axis of numbers or times. */
export type Pixel = (value: number) => number;

/** Under this many translucent points, the next one changes nothing that can be seen. */
const MOST_LAYERS = 12;

/**
 * A large scatter series is drawn as one path, which is no darker where it overlaps itself. So its points (x, y, x, y
 * and so on) are dealt into layers, with at most one of a layer in each cell of a point's size.
 */
export function densityLayers(points: Float64Array, column: Pixel, row: Pixel, cell: number): Float64Array[] {
  const layers: number[][] = [];
  const depths = new Map<number, number>();
  for (let i = 0; i < points.length; i += 2) {
    const place = Math.floor(row(points[i + 1]) / cell) * 1e6 + Math.floor(column(points[i]) / cell);
    const depth = depths.get(place) ?? 0;
    if (depth === MOST_LAYERS || Number.isNaN(place)) continue;
    depths.set(place, depth + 1);
    (layers[depth] ??= []).push(points[i], points[i + 1]);
  }
  return layers.map((layer) => Float64Array.from(layer));
}
