import { readFileSync } from 'node:fs';
import { geoArea } from 'd3-geo';
import { describe, expect, test } from 'vitest';
import { builtInAtlas } from '../../src/charts/map/atlas.js';
import { mapWith } from '../../src/charts/map/definition.js';
import { topologies } from '../../src/charts/map/outlines/data.js';
import { outlines } from '../../src/charts/map/outlines/on-demand.js';
import { builtInPlaces } from '../../src/data/places.js';
import { Builder, registerMap } from '../../src/index.js';
import { createBuilder, map as leanMap } from '../../src/lean.js';
import { A, B, ids, marks, pairs, RED } from '../support/charts.js';
import { centerOf, draw, type DrawnShape, drawOption } from '../support/draw.js';
import { marksByTitle, modelOf, rowsOf, valuesByTitle } from '../support/named.js';

const map = (dataset: object[], options = {}) => ({ chartType: 'map', dataset, ...options });
const painted = (colorMapping: Record<string, string>, options = {}) =>
  marks(
    map(
      Object.keys(colorMapping).map((k) => ({ k })),
      {
        dimensions: [
          { id: 'k', encoding: 'source' },
          { id: 'k', encoding: 'color' },
        ],
        color: { colorMapping },
        ...options,
      },
    ),
  );
const areaOf = (shapes: DrawnShape[]) =>
  shapes
    .filter(({ type }) => type === 'polygon')
    .reduce(
      (total, { shape: { points } }) =>
        total +
        points.reduce(
          (sum: number, [x, y]: number[], i: number) =>
            sum + x * points.at(i - 1)[1] - y * points.at(i - 1)[0],
          0,
        ) /
          2,
      0,
    );

describe('names', () => {
  const { world, usStates } = builtInPlaces('de');
  test.each(
    Object.entries({
      VN: ['Viet Nam', 'vietnam', 'VNM', 704, '越南'],
      KR: ['Korea, Rep.', 'Republic of Korea', 'S. Korea', 'Südkorea'],
      KP: ["Korea, Dem. People's Rep.", 'North Korea'],
      CD: ['Congo, Dem. Rep.', 'DR Congo', 'Congo, The Democratic Republic of the'],
      CG: ['Congo, Rep.', 'Republic of the Congo'],
      CI: ["Cote d'Ivoire", 'Côte d’Ivoire', 'Ivory Coast'],
      US: ['U.S.A.', 'United States of America', 'us'],
      EG: ['Egypt, Arab Rep.'],
      IR: ['Iran (Islamic Republic of)'],
      DO: ['Dominican Rep.'],
      DM: ['Dominica'],
      AF: ['004', 4],
      IS: ['IS'],
      NA: ['NA'],
      LC: ['Saint Lucia', 'St. Lucia'],
    }),
  )('%s', (id, names) => expect(names.map((name) => world.find(name)?.id)).toEqual(names.map(() => id)));

  test('states go by name, postal code and FIPS code', () => {
    expect(
      ['Washington', 'Washington, D.C.', 'ny', 'US-TX', '06'].map((name) => usStates.find(name)?.id),
    ).toEqual(['WA', 'DC', 'NY', 'TX', 'CA']);
  });

  test('every place has an outline or a point, and the land has its true area', () => {
    for (const name of ['world', 'usStates'] as const) {
      const { lands } = builtInAtlas(topologies[name], name);
      expect(builtInPlaces()[name].places.filter(({ id }) => !lands.has(id))).toEqual([]);
    }
    const polygons = [...builtInAtlas(topologies.world, 'world').lands.values()].flatMap(
      (land) => land.polygons,
    );
    expect(polygons.reduce((sum, polygon) => sum + geoArea(polygon), 0) / (4 * Math.PI)).toBeCloseTo(
      0.288,
      2,
    );
  });

  test.each([
    [['Georgia', 'Armenia'], 'world'],
    [['Georgia', 'Florida'], 'usStates'],
    [['CA', 'DE', 'FR'], 'world'],
    [['CA', 'DE', 'TX'], 'usStates'],
  ])('%s choose their map', (names, name) => {
    expect(modelOf(map(names.map((k) => ({ k, n: 1 })))).panels[0].map).toBe(name);
  });

  test('an unmatched row warns with the nearest name, and stays out of the scale', () => {
    const vseed = map(pairs({ France: 2, Spain: 3, Gremany: 5, World: 900 }));
    expect(draw(vseed).warnings).toEqual([
      expect.stringMatching(/"Gremany".*Did you mean "Germany"\?.*"World"/),
    ]);
    expect(modelOf(vseed).ramp).toMatchObject({ min: 2, max: 3 });
    expect(marksByTitle(map(pairs({ World: 9, FR: 2, ES: 1 }))).France.rowIndexes).toEqual([1]);
  });

  test('two spellings are one region, which is told', () => {
    const vseed = map(pairs({ Germany: 2, DEU: 3, France: 4 }));
    expect(valuesByTitle(vseed)).toEqual({ Germany: 5, France: 4 });
    expect(draw(vseed).warnings).toEqual([
      expect.stringContaining('rows (such as 0 and 1) fall on one mark'),
    ]);
    const { ramp, panels } = modelOf(vseed);
    expect([ramp.max, panels[0].places[0].color]).toEqual([5, ramp.stops.at(-1)]);
  });

  test('rows with no place are told what a map needs', () => {
    expect(draw(map(pairs({ Tea: 1 }))).warnings).toEqual([
      expect.stringMatching(/needs a dimension of countries.*"Tea"/),
    ]);
  });
});

describe('regions', () => {
  test('areas are true near the pole and at the equator', () => {
    const chart = painted({ Greenland: A, Brazil: B }, { mapFit: 'whole' });
    expect(areaOf(chart.filled(A)) / areaOf(chart.filled(B))).toBeCloseTo(2.17 / 8.51, 1);
  });

  test('the view fits the data, also across the 180th meridian', () => {
    expect(
      Math.max(
        ...painted({ Austria: A, Italy: B })
          .filled(B)
          .map(({ height }) => height),
      ),
    ).toBeGreaterThan(250);
    const chart = painted({ 'New Zealand': A, Samoa: B });
    expect(chart.filled(B)[0].x).toBeGreaterThan(chart.filled(A)[0].x);
    expect(chart.filled(A)[0].height).toBeGreaterThan(50);
  });

  test('a small country is a dot, and regions with no data have their own colour and a key', () => {
    const chart = painted({ Singapore: A, Canada: B }, { noDataColor: RED, legend: {} });
    expect(chart.filled(A).map(({ type }) => type)).toContain('circle');
    expect(chart.filled(RED).length).toBeGreaterThan(50);
    expect(chart.texts).toContain('No data');
  });

  test('the serializable option draws the same shapes with nothing registered', () => {
    const vseed: any = map(pairs({ Italy: 1, Spain: 2 }), { noDataColor: RED });
    const plain = JSON.parse(
      JSON.stringify(new Builder(vseed).build({ width: 800, height: 500, serializable: true })),
    );
    expect(areaOf(drawOption(plain).filled(RED))).toBeCloseTo(areaOf(draw(vseed).filled(RED)));
  });
});

describe('points and routes', () => {
  const cities = rowsOf(
    'city lat lon people',
    ['Oslo', 59.9, 10.7, 100],
    ['Rome', 41.9, 12.5, 400],
    ['Lisbon', 38.7, -9.1, 225],
  );
  const dots = (vseed: object) =>
    marks(vseed)
      .shapes.filter(({ type }) => type === 'circle')
      .sort((a, b) => a.width - b.width);

  test('coordinates are found by name, or in either list, and areas follow values', () => {
    const encoded = [
      { id: 'lon', encoding: 'longitude' },
      { id: 'lat', encoding: 'latitude' },
    ];
    for (const options of [
      {},
      { measures: [...encoded, { id: 'people' }] },
      { dimensions: [{ id: 'city' }, ...encoded] },
      { dimensions: ids('city'), measures: ids('people') },
    ]) {
      const [oslo, lisbon, rome] = dots(map(cities, options));
      expect([rome.shape.r / oslo.shape.r, lisbon.shape.r / oslo.shape.r]).toEqual([
        expect.closeTo(2),
        expect.closeTo(1.5),
      ]);
      expect([centerOf(oslo).y < centerOf(rome).y, centerOf(lisbon).x < centerOf(rome).x]).toEqual([
        true,
        true,
      ]);
    }
  });

  test('a query groups by coordinates, and never sums them', () => {
    const vseed = map([...cities, ...cities], {
      measures: [...ids('lon', 'lat'), { id: 'twice', formula: 'sum(people) * 2' }],
    });
    expect(modelOf(vseed).panels[0].places.map(({ at, size }: any) => [...at, size])).toContainEqual([
      10.7, 59.9, 400,
    ]);
  });

  test('an impossible point is told', () => {
    const { warnings } = draw(map([...cities, { city: 'Tokyo', lat: 139.7, lon: 35.7, people: 1 }]));
    expect(warnings).toEqual([expect.stringMatching(/"Tokyo".*swapped/)]);
  });

  test('routes join regions, named points or pairs of coordinates', () => {
    expect(valuesByTitle(map(rowsOf('from to n', ['Peru', 'Chile', 2], ['Chile', 'Peru', 3])))).toMatchObject(
      { 'Peru → Chile': 2, 'Chile → Peru': 3 },
    );
    const next = cities.map((city, i) => ({ ...city, next: cities[i + 1]?.city }));
    const ends = (vseed: object) => modelOf(vseed).panels[0].routes.map((route: any) => route.ends.flat());
    expect(ends(map(next, { dimensions: [{ id: 'city' }, { id: 'next', encoding: 'target' }] }))).toEqual([
      [10.7, 59.9, 12.5, 41.9],
      [12.5, 41.9, -9.1, 38.7],
    ]);
    expect(ends(map(rowsOf('start_lat start_lon end_lat end_lon', [1, 2, 3, 4])))).toEqual([[2, 1, 4, 3]]);
  });

  test('a name beside its code is no route', () => {
    expect(valuesByTitle(map(rowsOf('name code n', ['Peru', 'PE', 2], ['Chile', 'CL', 3])))).toEqual({
      Peru: 2,
      Chile: 3,
    });
  });

  test('too many points are refused', () => {
    const dataset = Array.from({ length: 50_001 }, (_, i) => ({ lon: i / 1000, lat: 0 }));
    expect(() => modelOf(map(dataset))).toThrow(/50,001 places and routes are over the limit/);
  });
});

describe('registerMap', () => {
  const square = (x: number, side: number, y = 0) => [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
    [x, y],
  ];
  const collection = (...regions: [string, number[][][]][]) => ({
    type: 'FeatureCollection',
    features: regions.map(([name, coordinates]) => ({
      type: 'Feature',
      properties: { name },
      geometry: { type: 'Polygon', coordinates },
    })),
  });

  test.each([1, 100_000])('takes rings of either winding, and holes, in degrees or metres (%d)', (unit) => {
    const rings = [square(0, 2 * unit), square(unit / 2, unit, unit / 2)];
    registerMap('farms', collection(['Ring', rings], ['Plot', [square(3 * unit, unit).reverse()]]));
    const chart = painted({ Ring: A, Plot: B }, { map: 'farms' });
    expect(areaOf(chart.filled(A)) / areaOf(chart.filled(B))).toBeCloseTo(3, 1);
    expect(chart.filled(B)[0].y).toBeGreaterThan(chart.filled(A)[0].y + 50);
  });

  test('takes TopoJSON, which rows find without naming it', () => {
    registerMap(
      'london',
      JSON.parse(readFileSync('node_modules/vega-datasets/data/londonBoroughs.json', 'utf8')),
    );
    expect(modelOf(map(pairs({ Camden: 1, Hackney: 2 }))).panels[0].map).toBe('london');
    expect(draw(map(pairs({ Camden: 1 }), { map: 'londn' })).warnings).toEqual([
      expect.stringContaining('Did you mean "london"?'),
    ]);
  });

  test.each([
    ['{}', {}, /not "\{\}"/],
    [collection(), {}, /no polygon or point/],
    [collection(['a', [[[0, NaN]]]]), {}, /Feature 0 has a position/],
    [collection(['a', [square(0, 1)]]), { nameProperty: 'nmae' }, /Did you mean "name"/],
    [
      { type: 'Topology', objects: { a: { type: 'Polygon', arcs: [[7]] } }, arcs: [] },
      {},
      /not valid TopoJSON/,
    ],
  ])('refuses %j', (data, options, message) =>
    expect(() => registerMap('bad', data as object, options)).toThrow(message),
  );
});

test("a browser's Builder says that it has to fetch the outlines, and prepare() does", async () => {
  const builder = new (createBuilder([{ ...leanMap, chart: mapWith(outlines) }]))(
    map(pairs({ Peru: 1 })) as any,
  );
  expect(() => builder.build()).toThrow(/await builder.prepare\(\)/);
  await builder.prepare();
  expect(drawOption(builder.build()).texts).toContain('Peru');
});
