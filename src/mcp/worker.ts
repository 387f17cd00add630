// The process that reads and draws for the server.
import { type Answer, type Call, failureOf, type ToolName } from './call.js';

/** Each is loaded on its first call, which keeps that call short. */
const handlers: Record<ToolName, () => Promise<(call: Call) => Promise<Answer>>> = {
  inspect_data: async () => (await import('./inspect.js')).inspectData,
  render_chart: async () => (await import('./chart.js')).renderChart,
  view_content: async () => (await import('./chart.js')).viewContent,
  render_report: async () => (await import('./report.js')).writeReport,
  describe: async () => (await import('./describe.js')).describe,
};

process.on('message', async (call: Call) => {
  const answer = await handlers[call.tool]()
    .then((handle) => handle(call))
    .catch(failureOf);
  process.send!(answer);
});
process.on('disconnect', () => process.exit());
