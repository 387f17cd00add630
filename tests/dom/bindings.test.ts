import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { EAST, livePages, middle, sales, shapes, texts } from './live.js';

const open = livePages();

describe('<chart-fold>', () => {
  it('follows its property, fires DOM events, outlasts a move and goes with its element', async () => {
    const page = await open();
    await page.evaluate(async (vseed) => {
      const element = Object.assign(document.createElement('chart-fold'), { vseed: vseed as any });
      document.getElementById('chart')!.append(element);
      [window.chart, window.events] = [element.chart, []];
      for (const type of ['chart-click', 'chart-dimension-click'])
        document.addEventListener(type, ({ detail }: any) => events.push([type, detail.dimensions]));
      await chart.ready;
    }, sales);
    expect(await page.locator('canvas').boundingBox()).toMatchObject({ width: 800, height: 400 });
    await page.mouse.click(...middle((await shapes(page, 'rect', EAST))[0]));
    expect(await page.evaluate(() => events)).toEqual([
      ['chart-click', { year: 2023, region: 'East' }],
      ['chart-dimension-click', { year: 2023 }],
    ]);
    const outcome = await page.evaluate(async (vseed) => {
      const element = document.querySelector('chart-fold')!;
      document.body.append(element);
      element.setAttribute('vseed', JSON.stringify({ ...vseed, title: 'Moved' }));
      await chart.ready;
      const [{ instance }, isKept] = [chart, element.chart === chart];
      const hasTitle = drawn().some(({ text }) => text === 'Moved');
      element.remove();
      await Promise.resolve();
      return [isKept, hasTitle, instance.isDisposed(), element.childNodes.length];
    }, sales);
    expect(outcome).toEqual([true, true, true, 0]);
  });

  it('takes a document that was set before it was upgraded', async () => {
    const page = await open();
    await page.evaluate(async (vseed) => {
      const element = document.implementation.createHTMLDocument().createElement('chart-fold');
      element.vseed = vseed as any;
      document.body.append(element);
      await (window.chart = element.chart)!.ready;
    }, sales);
    expect(await shapes(page, 'rect', EAST)).toHaveLength(3);
  });
});

describe('<Chart>', () => {
  it('under StrictMode mounts once, calls the latest handler, and updates only for a change', async () => {
    const page = await open();
    await page.evaluate(async (vseed) => {
      const { Chart, createElement: h, createRef, createRoot, flushSync, StrictMode } = await loadReact();
      const [root, ref] = [createRoot(document.getElementById('chart')), createRef()];
      window.events = [];
      const render = async (title: string, tag: string) => {
        const onClick = ({ value }: any) => events.push([tag, value]);
        const props = { ref, onClick, vseed: structuredClone({ ...vseed, title }), style: { height: 500 } };
        flushSync(() => root.render(h(StrictMode, null, h(Chart, props))));
        while (!ref.current) await new Promise(requestAnimationFrame);
        return (window.chart = ref.current).ready;
      };
      Object.assign(window, { render, root });
      await render('One', 'first');
    }, sales);
    expect(await page.locator('canvas').count()).toBe(1);
    const isUntouched = await page.evaluate(async () => {
      const { ready } = chart;
      await (window as any).render('One', 'second');
      return ready === chart.ready;
    });
    expect(isUntouched).toBe(true);
    await page.mouse.click(...middle((await shapes(page, 'rect', EAST))[0]));
    expect(await page.evaluate(() => events)).toEqual([['second', 30]]);
    await page.evaluate(() => (window as any).render('Two', 'third'));
    expect(await texts(page)).toContain('Two');
    const isDisposed = await page.evaluate(() => {
      const { instance } = chart;
      (window as any).root.unmount();
      return instance.isDisposed();
    });
    expect(isDisposed).toBe(true);
  });
});

it('both can be imported and rendered on a server', async () => {
  const [dom, { Chart }] = await Promise.all([
    import('../../src/dom/index.js'),
    import('../../src/react/index.js'),
  ]);
  expect(Object.keys(dom)).toEqual(['link', 'mount']);
  expect(renderToString(createElement(Chart, { vseed: sales as any, className: 'sales' }))).toBe(
    '<div class="sales"></div>',
  );
});
