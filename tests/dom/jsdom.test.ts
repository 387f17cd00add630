// @vitest-environment jsdom
import { act, createElement, createRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { mount } from '../../src/dom/index.js';
import { isSame } from '../../src/dom/same.js';
import { chartTypes, registerTheme, updateSpec } from '../../src/index.js';
import { Chart } from '../../src/react/index.js';

// For jsdom, Vite points the URLs in a project's own source at a dev server. An installed package keeps its own.
vi.mock('../../src/sandbox/worker-url.js', async () => {
  const { pathToFileURL } = await import('node:url');
  return { workerUrl: () => pathToFileURL('src/sandbox/worker.generated.js') };
});

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

const sales = (): any => ({
  chartType: 'column',
  dataset: [
    { region: 'East', sales: 31 },
    { region: 'West', sales: 57 },
  ],
});

let element: HTMLElement;
let complaints: unknown[];
beforeEach(() => {
  element = document.body.appendChild(document.createElement('div'));
  complaints = [];
  for (const level of ['error', 'warn'] as const)
    vi.spyOn(console, level).mockImplementation((...parts) => void complaints.push(parts));
});
afterEach(() => {
  document.body.replaceChildren();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  expect(complaints).toEqual([]);
});

const texts = () => [...element.querySelectorAll('text, td, th')].map(({ textContent }) => textContent);

describe('with no canvas and no layout', () => {
  it('a chart is SVG whose texts and description can be found', async () => {
    const chart = mount(element, { ...sales(), title: 'Sales', zoom: true, brush: { enable: true } });
    await chart.ready;
    expect(chart.diagnostics).toEqual([]);
    expect(texts()).toEqual(expect.arrayContaining(['Sales', 'East', '57']));
    expect(element.querySelector('[role=img]')!.ariaLabel).toContain('Sales');
    chart.dispose();
    expect(element.childNodes).toHaveLength(0);
  });

  it('every type is drawn', async () => {
    const dataset = [1, 2, 3, 4].map((n) => ({ day: `2025-01-0${n}`, kind: 'ab'[n % 2], x: n, y: n * n }));
    const chart = mount(element, sales());
    const failures: string[] = [];
    chart.on('error', ({ message }) => failures.push(message));
    for (const chartType of chartTypes) {
      await chart.update({ chartType, dataset, player: { field: 'day' } });
      expect(texts(), chartType).not.toEqual([]);
    }
    chart.dispose();
    expect(failures).toEqual([]);
  });

  it('a table reports clicks, and a faulty handler is logged', async () => {
    const chart = mount(element, { ...sales(), chartType: 'table' });
    const values: unknown[] = [];
    chart.on('click', () => JSON.parse('{'));
    chart.on('click', ({ value }) => values.push(value));
    await chart.ready;
    [...element.querySelectorAll('td')].find(({ textContent }) => textContent === '57')!.click();
    expect(values).toEqual([57]);
    expect(complaints.splice(0)).toHaveLength(1);
    chart.dispose();
  });

  it('a theme can be made from the built-in ones without structuredClone', async () => {
    vi.stubGlobal('structuredClone', undefined);
    registerTheme('own', ({ darkTheme }) => ({ ...darkTheme, colorScheme: ['#ff0000'] }));
    const chart = mount(element, { ...sales(), theme: 'own' });
    await chart.ready;
    expect(element.innerHTML).toContain('fill="#ff0000"');
    chart.dispose();
  });
});

describe('rows that are edited in place', () => {
  it.each([{ title: 'New' }, { chartType: 'bar', title: 'New' }, { label: { enable: true } }, {}])(
    'are shown by an update with %o',
    async (change) => {
      const vseed = sales();
      const chart = mount(element, vseed);
      await chart.ready;
      vseed.dataset[0].sales = 43;
      vseed.dataset[1] = { region: 'North', sales: 57 };
      await chart.update({ ...vseed, ...change });
      expect(texts()).toEqual(expect.arrayContaining(['43', 'North']));
      chart.dispose();
    },
  );
});

describe('filter code', () => {
  const filtered = (code: string, vseed = sales()) => ({
    ...vseed,
    annotationHorizontalLine: { dynamicFilter: { type: 'value', code } },
  });

  it('runs again for another title only if a cell has changed', async () => {
    const vseed = filtered('return data[0].sales + Math.random()');
    const chart = mount(element, vseed);
    const lines: number[] = [];

    const stop = updateSpec('column', (option, { vseed: shown }: any) => {
      lines.push(shown.annotationHorizontalLine.dynamicFilter.result.data);
      return option;
    });
    await chart.ready;
    await chart.update({ ...vseed, title: 'One' });
    vseed.dataset[0].sales = 12;
    await chart.update({ ...vseed, title: 'Two' });
    stop();
    chart.dispose();
    expect(lines.map(Math.floor)).toEqual([31, 31, 12]);
    expect(lines[1]).toBe(lines[0]);
  });

  it.each([
    ['the same code', () => 'return 1'],
    ['other code each time', (tick: number) => `return ${tick}`],
  ])('does not keep a chart blank while updates with %s outrun it', async (_, codeAt) => {
    const at = (tick: number) => filtered(codeAt(tick), { ...sales(), title: `Tick ${tick}` });
    const title = () => texts().find((text) => text!.startsWith('Tick'));
    const chart = mount(element, at(0));
    const shown = new Set<unknown>();
    let tick = 0;
    // One update in every turn of the event loop, which no answer from a worker can beat.
    while (shown.size < 3) {
      void chart.update(at(++tick));
      await new Promise((resume) => setImmediate(resume));
      if (title()) shown.add(title());
    }
    await chart.ready;
    expect(title()).toBe(`Tick ${tick}`);
    expect(chart.diagnostics).toEqual([]);
    chart.dispose();
  });

  it('is stopped by an update that repairs it', async () => {
    const chart = mount(element, filtered('for (;;);'), { prepare: { timeoutMs: Infinity } });
    await new Promise((resume) => setTimeout(resume, 100));
    await chart.update({ ...filtered('return 40'), title: 'Repaired' });
    expect(texts()).toContain('Repaired');
    chart.dispose();
  });
});

describe('<Chart>', () => {
  async function show(Component: () => any, ref: { current: any }) {
    const root = createRoot(element);
    const render = async () => {
      await act(async () => root.render(createElement(Component)));
      await act(() => ref.current.ready);
    };
    await render();
    return { render, unmount: () => act(async () => root.unmount()) };
  }

  it('is not updated for equal dates, and is for another', async () => {
    const ref = createRef<any>();
    let day = 2;
    const dataset = () => [1, day].map((date) => ({ day: new Date(2025, 0, date), sales: date }));
    const { render, unmount } = await show(
      () => createElement(Chart, { ref, vseed: { chartType: 'line', dataset: dataset() } }),
      ref,
    );
    const update = vi.spyOn(ref.current, 'update');
    await render();
    expect(update).toHaveBeenCalledTimes(0);
    day = 3;
    await render();
    expect(update).toHaveBeenCalledTimes(1);
    await unmount();
  });

  it('calls onError once for a failure, though its state renders a document that always differs', async () => {
    const ref = createRef<any>();
    let [chartType, renders, calls] = ['nothing', 0, 0];
    const { render, unmount } = await show(() => {
      const [, setError] = useState<unknown>();
      const onError = (event: unknown) => ++calls < 10 && setError(event);
      return createElement(Chart, { ref, onError, vseed: { ...sales(), chartType, title: `${renders++}` } });
    }, ref);
    await render();
    expect(calls).toBe(1);
    for (chartType of ['column', 'nothing']) await render();
    expect(calls).toBe(2);
    await unmount();
  });
});

it('documents are compared by what they say', () => {
  class Decimal {
    constructor(private readonly digits: string) {}
    toJSON = () => this.digits;
  }
  const holding = (cell: unknown) => ({ dataset: [Object.assign(Object.create(null), { cell })] });
  const cells = [
    () => new Date(1),
    () => new Date(2),
    () => new Date(NaN),
    () => new Decimal('1'),
    () => new Decimal('2'),
    () => Float64Array.of(1, NaN),
    () => [1, 2],
    () => ({}),
    () => [],
    () => NaN,
  ];
  for (const a of cells)
    for (const b of cells) expect(isSame(holding(a()), holding(b())), `${a} ${b}`).toBe(a === b);
  expect(isSame(holding(new Map([[1, 2]])), holding(new Map()))).toBe(false);
});
