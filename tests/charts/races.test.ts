import * as echarts from 'echarts';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { canvasOf } from '../../builders/layout/canvas.js';
import { Builder } from '../../src/index.js';
import { drawECharts, modelWithout } from '../support/pipeline.js';
import { centerOf, deepFreeze, draw, drawOption } from '../support/draw.js';
import { examples } from '../support/examples.js';

const scores: Record<number, Record<string, number | null>> = {
  2022: { Ann: 20, Bob: 50, Cy: 35 },
  2020: { Ann: 30, Bob: 20, Cy: 10 },
  2021: { Ann: 25, Bob: 40, Cy: null, Di: 5 },
};
const dataset = [2022, 2020, 2021].flatMap((year) =>
  Object.entries(scores[year]).map(([name, score]) => ({ year, name, score, age: year - 2000 })),
);
const race = (chartType: string, rest: object = {}): any =>
  deepFreeze({
    chartType,
    dataset,
    dimensions: [{ id: 'year' }, { id: 'name' }],
    measures: [{ id: 'score' }],
    ...rest,
  });
const NAMES = ['Ann', 'Bob', 'Cy', 'Di'];

/** Draws one frame, as the still picture that it is. */
function frame(vseed: any, currentIndex: number, size = { width: 800, height: 500 }) {
  const builder = new Builder(vseed);
  const option: any = builder.build(size);
  const drawn = drawOption({ ...option, timeline: { ...option.timeline, currentIndex } }, size);
  const along = (side: 'x' | 'y') =>
    drawn.labels
      .filter(({ text }) => NAMES.includes(text))
      .sort((a, b) => a[side] - b[side])
      .map(({ text }) => text);
  return { ...drawn, along, colors: builder.getColorValueMap()! };
}

const playerOf = (vseed: any) => new Builder(vseed).buildAdvanced().player!;
const labelsOf = (vseed: any) => playerOf(vseed).frames.map(({ label }) => label);

describe('racing bars', () => {
  it('ranks each frame, and leaves out what has no value', () => {
    expect([0, 1, 2].map((i) => frame(race('raceBar'), i).along('y').join())).toEqual([
      'Ann,Bob,Cy',
      'Bob,Ann,Di',
      'Bob,Cy,Ann',
    ]);
    expect(frame(race('raceColumn'), 2).along('x')).toEqual(['Bob', 'Cy', 'Ann']);
  });

  it('keeps each bar in its colour, beside its name, at its length', () => {
    [2020, 2021, 2022].forEach((year, i) => {
      const { filled, label, colors } = frame(race('raceBar'), i);
      const [ann, bob] = ['Ann', 'Bob'].map((name) =>
        filled(colors[name]).find(({ type }) => type === 'rect')!,
      );
      expect(Math.abs(centerOf(ann).y - centerOf(label('Ann')).y)).toBeLessThan(2);
      expect(ann.width / bob.width).toBeCloseTo(scores[year].Ann! / scores[year].Bob!);
    });
  });

  it('shows maxCount bars: ten unless told, and all for false', () => {
    const many = Array.from({ length: 14 }, (_, i) => ({ year: 1, name: `n${i}`, score: i + 1 }));
    const count = (player?: object) =>
      draw(race('raceBar', { dataset: many, player })).texts.filter((text) => /^n\d/.test(text)).length;
    expect([count(), count({ maxCount: 3 }), count({ maxCount: false })]).toEqual([10, 3, 14]);
  });

  it('lets sort turn the ranking, fix the order, or order the frames', () => {
    expect(frame(race('raceBar', { sort: { orderBy: 'score', order: 'asc' } }), 2).along('y')).toEqual([
      'Ann',
      'Cy',
      'Bob',
    ]);
    expect(frame(race('raceBar', { sort: { orderBy: 'name' } }), 2).along('y')).toEqual(['Ann', 'Bob', 'Cy']);
    expect(labelsOf(race('raceBar', { sort: { orderBy: 'year', order: 'desc' } }))).toEqual([
      '2022',
      '2021',
      '2020',
    ]);
    expect(labelsOf(race('raceBar', { sort: { customOrder: ['2021', 2020] } }))).toEqual([
      '2021',
      '2020',
      '2022',
    ]);
  });

  it('does not warn of a note that is in only some frames', () => {
    const notes = {
      annotationPoint: { selector: 'Di', text: 'New' },
      annotationHorizontalLine: { yValue: 'Di' },
    };
    expect(draw(race('raceBar', notes)).warnings).toEqual([]);
    expect([0, 1, 2].map((i) => frame(race('raceBar', notes), i).texts.includes('New'))).toEqual([
      false,
      true,
      false,
    ]);
    expect(draw(race('raceBar', { annotationPoint: { selector: 'Zed', text: 'x' } })).warnings).toHaveLength(
      1,
    );
  });

  it('finds the mark behind a frame’s data', () => {
    const model = new Builder(race('raceBar')).buildAdvanced();
    const { frames, option } = drawECharts(model, { canvas: canvasOf({}), warn() {} });
    const found = option.series.flatMap((_, series) => {
      const hasData = (option.options as any)[1].series[series].data.length > 0;
      const mark = hasData && frames![1].markAt(series, 0);
      return mark ? [mark.marks.datumAt(mark.index).dimensions] : [];
    });
    expect(found).toEqual(['Ann', 'Bob', 'Di'].map((name) => ({ year: 2021, name })));
  });
});

it.each(['raceBar', 'raceLine', 'racePie'])('%s plays on without its hidden series', (type) => {
  const textsWithout = (...ids: string[]) => {
    const model = modelWithout(race(type), ids, 'en');
    return drawOption(
      drawECharts({ ...model, legend: undefined }, { canvas: canvasOf({}), warn() {} }).option,
    ).texts.join();
  };
  expect(textsWithout()).toContain(type === 'raceLine' ? '25' : 'Ann');
  expect(textsWithout('Ann')).not.toContain(type === 'raceLine' ? '25' : 'Ann');
  expect(textsWithout(...NAMES)).toMatch(/202[01]/);
});

describe('other races', () => {
  it('grows a line from two points, and slides a window past maxCount', () => {
    const axes = (player?: object) =>
      playerOf(race('raceLine', { player })).frames.map(({ panels }: any) => panels[0].frame.x.labels.join());
    expect(axes()).toEqual(['2020,2021', '2020,2021,2022']);
    expect(axes({ maxCount: 2 })).toEqual(['2020,2021', '2021,2022']);
  });

  it('colours the lines by the category of a bar race that was switched', () => {
    const dimensions = [
      { id: 'name', encoding: 'yAxis' },
      { id: 'year', encoding: 'player' },
    ];
    for (const type of ['raceLine', 'racePie']) {
      const { builder, warnings } = draw(race(type, { dimensions }));
      expect(builder.getColorItems().map(({ id }) => id)).toEqual(NAMES);
      expect(warnings).toEqual([]);
    }
  });

  it('keeps a scatter plot’s axes, and each point’s identity', () => {
    const vseed = race('raceScatter', {
      measures: [{ id: 'age' }, { id: 'score' }],
      dataset: [...dataset.slice(0, 3).reverse(), ...dataset.slice(3)],
    });
    const panels: any[] = playerOf(vseed).frames.map((one) => one.panels[0]);
    expect(new Set(panels.map((panel) => panel.frame.y)).size).toBe(1);
    const { options }: any = new Builder(vseed).build();
    const idAt = (index: number, score: number) =>
      options[index].series[0].data.find(({ value }: any) => value[1] === score).id;
    expect(idAt(2, 20)).toBe(idAt(0, 30));
    expect(idAt(2, 35)).toBe(idAt(0, 10));
    const kept: any = playerOf({ ...vseed, player: { maxCount: 1 } }).frames[2].panels[0];
    expect([...kept.series[0].values]).toEqual([50]);
  });

  it('gathers the slices past maxCount, so that shares stay true', () => {
    const { texts } = frame(race('racePie', { player: { maxCount: 1 } }), 0);
    expect(texts).toEqual(expect.arrayContaining(['Ann', 'Other', '30 · 50.0%', '2020']));
    expect(texts).not.toContain('Bob');
  });
});

describe('frames', () => {
  it('plays names in data order', () => {
    const months = ['Jan', 'Feb', 'Mar'].map((year) => ({ year, name: 'Ann', score: 1 }));
    expect(labelsOf(race('raceBar', { dataset: months }))).toEqual(['Jan', 'Feb', 'Mar']);
  });

  it('thins too many, keeps both ends, and says so', () => {
    const days = Array.from({ length: 900 }, (_, year) => ({ year, name: 'Ann', score: year }));
    const builder = new Builder(race('raceBar', { dataset: days }));
    const { frames } = builder.buildAdvanced().player!;
    expect([frames.length, frames[0].value, frames.at(-1)!.value]).toEqual([300, 0, 899]);
    expect(builder.diagnostics.map(({ code }) => code)).toEqual(['too-many-frames']);
  });

  it('says what a race needs', () => {
    const still = draw(race('raceBar', { dimensions: [], dataset: [{ score: 1 }] }));
    expect(still.option.timeline).toBeUndefined();
    expect(still.warnings.join()).toMatch(/needs a dimension to play/);
    expect(draw(race('raceBar', { dimensions: [{ id: 'year' }] })).warnings.join()).toMatch(
      /second dimension/,
    );
    expect(draw(race('racePie', { dataset: [] })).texts).toEqual(['No data']);
  });

  it.each(examples.filter(([name]) => name.startsWith('race')))(
    '%s fits in its first and last frames',
    (_, vseed) => {
      for (const position of ['bottom', 'top', 'left', 'right']) {
        const placed = { ...vseed, player: { ...vseed.player, position } };
        for (const index of [0, playerOf(vseed).frames.length - 1])
          expect(frame(placed, index, { width: 480, height: 360 }).faults()).toEqual([]);
      }
    },
  );
});

describe('the player', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  function play(player: object) {
    const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, width: 800, height: 500 });
    chart.setOption({ ...new Builder(race('raceBar', { player })).build(), animation: false });
    const seen: number[] = [];
    chart.on('timelinechanged', ({ currentIndex }: any) => void seen.push(currentIndex));
    return { chart, seen };
  }

  it('plays by itself, stops at the end, and starts again on request', () => {
    const { chart, seen } = play({ interval: 200 });
    vi.advanceTimersByTime(2000);
    expect(seen).toEqual([1, 2]);
    const svg = chart.renderToSVGString();
    expect(['>2022<', '>Cy<', '>Di<', '>2021<'].map((text) => svg.includes(text))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    chart.dispatchAction({ type: 'timelinePlayChange', playState: true });
    vi.advanceTimersByTime(2000);
    expect(seen).toEqual([1, 2, 0, 1, 2]);
  });

  it('names the bar under the pointer after it has changed places', () => {
    const { chart } = play({ autoPlay: false });
    chart.dispatchAction({ type: 'timelineChange', currentIndex: 2 });
    chart.dispatchAction({ type: 'updateAxisPointer', x: 200, y: 60 });
    expect(
      chart
        .renderToSVGString()
        .match(/>(Ann|Bob|Cy)</g)!
        .sort()
        .join(''),
    ).toBe('>Ann<>Bob<>Bob<>Cy<');
  });

  it('loops, or waits', () => {
    const [looping, waiting] = [play({ loop: true }), play({ autoPlay: false })];
    vi.advanceTimersByTime(4500);
    expect([looping.seen, waiting.seen]).toEqual([[1, 2, 0, 1], []]);
  });

  it('takes its look from the options', () => {
    const keys = [
      'rail',
      'track',
      'sliderHandle',
      'sliderHandleBorder',
      'startButton',
      'pauseButton',
      'backwardButton',
      'forwardButton',
    ];
    const colors = Object.fromEntries(keys.map((key, i) => [`${key}Color`, `#abcde${i}`]));
    const svg = [true, false]
      .map(
        (autoPlay) =>
          draw(race('raceBar', { player: { ...colors, autoPlay, fontSize: 50, fontFamily: 'Futura' } })).svg,
      )
      .join();
    for (const color of Object.values(colors)) expect(svg).toContain(color.slice(1));
    expect(svg).toMatch(/font-size:50px;font-family:Futura[^>]*>2020</);
  });
});
