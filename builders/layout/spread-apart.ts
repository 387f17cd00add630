import { clamp } from '../shared/utils.js';

/** The middles of boxes in a column, each as near its own as the others allow. The boxes come in order from the top. */
export function spreadApart(
  boxes: readonly { y: number; height: number }[],
  top: number,
  bottom: number,
): number[] {
  let depth = 0;
  const offsets = boxes.map(({ height }) => (depth += height) - height / 2);
  // Boxes that would collide form a run, which is centred on the places that they ask for.
  const runs: { total: number; count: number }[] = [];
  boxes.forEach(({ y }, i) => {
    const run = { total: y - offsets[i], count: 1 };
    for (let last; (last = runs.at(-1)) && last.total / last.count > run.total / run.count; runs.pop()) {
      run.total += last.total;
      run.count += last.count;
    }
    runs.push(run);
  });
  return runs
    .flatMap(({ total, count }) => new Array<number>(count).fill(total / count))
    .map((start, i) => clamp(start, top, bottom - depth) + offsets[i]);
}
