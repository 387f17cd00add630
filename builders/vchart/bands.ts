import { pixelOf } from '../layout/geometry.js';
import type { Band, LineSeries } from '../model/index.js';
import { orNull, type Row } from './drawing.js';
import { fillOf } from './paint.js';
import type { SeriesContext } from './series-builder.js';
import { perView } from './view.js';

/** The fills of ranges and streams. They are no marks, so their rows have no index. */
export function addBands(
  bundle: LineSeries[],
  { panel, drawing, shown, add }: SeriesContext<LineSeries>,
): void {
  const banded = bundle.filter(({ band }) => band);
  if (banded.length === 0) return;
  const rows = banded.flatMap((series) => {
    const { categories, positions, lows, highs } = series.band!;
    const blank = drawing.rowMaker(panel, series)(-1);
    return Array.from(highs).flatMap((high, place): Row[] => {
      const row = { ...blank, place, x: positions[place], y: orNull(high), start: orNull(lows[place]) };
      const breaks = !series.bridges && categories[place + 1] > categories[place] + 1;
      return breaks ? [row, { ...row, x: categories[place] + 1, y: null, start: null }] : [row];
    });
  });
  const seriesIn = perView(
    (view) => new Map((shown(view).series as LineSeries[]).map((one) => [one.id, one])),
  );
  const style = drawing.encode(
    ['visible', 'fill', 'fillOpacity', 'curveType', 'y', 'y1'],
    ({ run, place }, view) => {
      const { band, line } = seriesIn(view).get(run) ?? banded[0];
      const { paint, lows, highs } = band as Band;
      const [y, y1] = [highs, lows].map(
        (edge) => pixelOf(panel.frame.y, 'y', edge[place as number], { ...view.plotOf(panel), y: 0 }) || 0,
      );
      return {
        visible: paint.visible,
        ...fillOf(paint, paint.gradient ? 'top' : undefined),
        curveType: line.smooth ? 'monotoneX' : 'linear',
        y,
        y1,
      };
    },
  );
  add(
    {
      type: 'area',
      stack: false,
      invalidType: 'break',
      line: { visible: false },
      point: { visible: false },
      area: { interactive: false, style },
    },
    rows,
    'bands',
  );
}
