// The benchmark is plain JavaScript and imports the built package, so nothing is compiled between it and the clock.
import { cpus, loadavg, totalmem } from 'node:os';

const parts = {
  build: async () => (await import('./build.js')).benchBuild(),
  query: async () => (await import('./query.js')).benchQuery(),
  database: async () => (await import('./database.js')).benchDatabase(),
  linking: async () => (await import('./linking.js')).benchLinking(),
  paint: async () => (await import('./paint.js')).benchPaint(),
  growth: async () => (await import('./growth.js')).benchGrowth(),
  budgets: async () => (await import('./budgets.js')).benchBudgets(),
  files: async () => (await import('./files.js')).benchFiles(),
  mcp: async () => (await import('./mcp.js')).benchMcp(),
  report: async () => (await import('./report.js')).benchReport(),
  size: async () => (await import('./size.js')).benchSize(),
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = asked.find((name) => !Object.hasOwn(parts, name));
if (unknown) {
  console.error(`"${unknown}" is no part of the benchmark. Use any of ${Object.keys(parts).join(', ')}.`);
  process.exit(2);
}
const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${memory} GB, Node ${process.version}, load ${loadavg()[0]}`,
);
for (const name of asked) await parts[name]();
