import { readFile } from 'node:fs/promises';
import { echartsPath } from '../../node/echarts.js';

/** The live view. It holds all of its code, as a host lets it make no request. */
export async function viewPage(): Promise<string> {
  const scripts = await Promise.all(
    [echartsPath(), new URL('./main.generated.js', import.meta.url)].map((file) => readFile(file, 'utf8')),
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Chart</title>
<style>
body { margin: 0; font: 13px/1.4 system-ui, sans-serif }
#note { margin: 0; padding: 12px; white-space: pre-wrap; overflow-wrap: anywhere }
img { display: block; max-width: 100%; margin: auto }
</style>
</head>
<body>
<main id="chart"></main>
<p id="note" role="status">Drawing the chart…</p>
${scripts.map((code) => `<script>${code.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`).join('\n')}
</body>
</html>
`;
}
