import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { renderHTML, renderSVG } from '../../src/node/index.js';

const page = (name: string) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');

test('the manual installs the version of VTable that the tests install', () => {
  for (const name of ['@visactor/vtable', '@visactor/vtable-editors'] as const)
    expect(page('tables')).toContain(` ${name}@${manifest.devDependencies[name]}`);
});

test('the manual’s oldest versions are those that the package accepts', () => {
  const { echarts, react, '@visactor/vchart': vchart } = manifest.peerDependencies;
  for (const [name, range] of Object.entries({
    ECharts: echarts,
    React: react,
    VChart: vchart,
    Node: manifest.engines.node,
  }))
    expect(page('frameworks')).toMatch(new RegExp(`\\| ${name} +\\| ${range.replace(/^\D+|\.0$/g, '')}\\b`));
});

test('export says when ECharts is too old', async () => {
  const installed = createRequire(import.meta.url)('echarts/package.json');
  const { version } = installed;
  onTestFinished(() => void (installed.version = version));
  installed.version = '5.6.0';
  for (const render of [renderSVG, renderHTML])
    await expect(render({ chartType: 'bar', dataset: [{ kg: 3 }] })).rejects.toThrow(
      'ECharts 5.6.0 is too old',
    );
});

test('the benchmark starts with the whole build, which writes the types again', () => {
  expect(manifest.scripts.bench).toMatch(/^npm run (--silent )?build && /);
});
