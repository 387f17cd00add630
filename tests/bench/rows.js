export const MEASURES = ['sales', 'profit', 'cost'];

/** Tidy rows, category by category, in which each series takes a seeded random walk. */
export function makeRows(count, { series = 10, panels = 1, dated = false, shuffled = false } = {}) {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const names = (prefix, length) => Array.from({ length }, (_, i) => `${prefix} ${i}`);
  const lines = names('Panel', panels).flatMap((panel) =>
    names('Series', series).map((name) => ({ panel, name, level: 200 + 600 * random() })),
  );
  const rows = [];
  for (let step = 0; rows.length < count; step++) {
    const category = dated ? new Date(step * 86_400_000).toISOString() : `Step ${step}`;
    for (const line of lines) {
      line.level = Math.abs(line.level + (random() - 0.5) * 10);
      const [sales, profit, cost] = [1, random(), random()].map(
        (share) => Math.round(line.level * share * 100) / 100,
      );
      rows.push({ category, series: line.name, panel: line.panel, sales, profit, cost });
    }
  }
  // Real exports are seldom tidy, and a reader that guesses each cell from the last gains nothing here.
  for (let i = shuffled ? rows.length - 1 : 0; i > 0; i--) {
    const other = Math.floor(random() * (i + 1));
    [rows[i], rows[other]] = [rows[other], rows[i]];
  }
  return rows;
}
