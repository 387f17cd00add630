// @vitest-environment jsdom
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { mount } from '../../src/dom/index.js';

/** How the installed ECharts is made to differ. */
const release = vi.hoisted(() => ({ version: '6.1.0', hidesLists: false, hidesHosts: false }));

vi.mock('echarts/core', async (original) => {
  const core = await original<any>();
  const withoutLists = (instance: any) =>
    new Proxy(instance, {
      get(target, key) {
        if (key === '_scheduler') return undefined;
        return typeof target[key] === 'function' ? target[key].bind(target) : target[key];
      },
    });
  class Group extends core.graphic.Group {
    setTextContent(label: unknown) {
      if (!release.hidesHosts) super.setTextContent(label);
    }
  }
  return {
    ...core,
    get version() {
      return release.version;
    },
    graphic: { ...core.graphic, Group },
    init: (...given: unknown[]) => (release.hidesLists ? withoutLists : Object)(core.init(...given)),
  };
});

afterEach(() => void Object.assign(release, { version: '6.1.0', hidesLists: false, hidesHosts: false }));

async function show(...types: string[]) {
  const element = document.createElement('div');
  const vseeds = types.map((chartType): any => ({ chartType, dataset: [{ fruit: 'Fig', kg: 3 }] }));
  const chart = mount(element, vseeds[0]);
  for (const vseed of vseeds) await chart.update(vseed);
  const { textContent } = element;
  chart.dispose();
  return { textContent, diagnostics: chart.diagnostics };
}

test.each(['5.6.0', '6.0.0'])('ECharts %s is refused, with the command that mends it', async (version) => {
  release.version = version;
  const { textContent, diagnostics } = await show('column');
  expect(textContent).toContain(`ECharts ${version} is too old`);
  expect(diagnostics).toMatchObject([{ code: 'old-package', message: /npm install echarts@6/ }]);
});

test.each(['6.1.0', '6.10.0-rc.1', '7.0.0'])('ECharts %s is taken', async (version) => {
  release.version = version;
  expect((await show('column')).diagnostics).toEqual([]);
});

test.each([
  ['hidesLists', 'without a morph'],
  ['hidesHosts', 'labels may not answer'],
])('a release that %s still draws, with a warning', async (change, loss) => {
  Object.assign(release, { [change]: true });
  const { textContent, diagnostics } = await show('column', 'pie');
  expect(textContent).toContain('Fig');
  expect(diagnostics).toMatchObject([{ code: 'echarts-internals', message: expect.stringContaining(loss) }]);
});

test('private fields are named in one file', () => {
  const naming = ['src/dom', 'builders/echarts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
      (file) => file.endsWith('.ts') && /[\w)\]?!]\._[_$a-z]/.test(readFileSync(join(folder, file), 'utf8')),
    ),
  );
  expect(naming).toEqual([join('echarts', 'internals.ts')]);
});
