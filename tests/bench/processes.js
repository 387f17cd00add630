import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from './measure.js';

export const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

/** The median of each number that a fresh process prints, and of its seconds. */
export function runAlone(runs, ...args) {
  const results = Array.from({ length: runs }, () => {
    const start = performance.now();
    const printed = execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
    return { ...JSON.parse(printed), seconds: (performance.now() - start) / 1000 };
  });
  return Object.fromEntries(
    Object.keys(results[0]).map((key) => [key, median(results.map((one) => one[key]))]),
  );
}
