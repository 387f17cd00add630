import { Report } from '../../diagnostics.js';
import type { Live } from '../addon.js';
import type { MountedChart } from '../api.js';
import type { Compiled } from '../compilation.js';
import { lives } from '../lives.js';

/** The inside of a chart once it is drawn. It fails with the reason when there is nothing to export. */
export async function shownBy(chart: MountedChart, path: string): Promise<Live & { compiled: Compiled }> {
  await chart.ready;
  const live = lives.get(chart);
  if (live?.compiled) return { ...live, compiled: live.compiled };
  const error = chart.diagnostics.find(({ severity }) => severity === 'error');
  const reason = !live ? 'It was disposed of.' : (error?.message ?? 'It is waiting for rows.');
  return new Report().fail('no-data', path, `The chart shows nothing. ${reason}`);
}
