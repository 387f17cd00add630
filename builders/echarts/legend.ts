import { atLeast } from '../layout/canvas.js';
import { ENTRY_GAP, type LegendLayout, SYMBOL_SIZE } from '../layout/legend-layout.js';
import type { ColorRamp, Legend } from '../model/index.js';
import { mix } from '../shared/color.js';
import { marksOf } from '../shared/panels.js';
import { legendSymbols, swatchOf } from '../shared/symbols.js';
import { escapeHtml } from '../shared/tooltip-html.js';
import type { Component, Drawing } from './drawing.js';
import { fontOf } from './paint.js';
import { decalOf } from './patterns.js';

const isColumn = ({ side }: LegendLayout): boolean => side === 'left' || side === 'right';

/** The keys that put one line of the legend on its side. */
function boxOf(layout: LegendLayout, offset: number, { layout: { inner, canvas } }: Drawing): object {
  const { side, align } = layout;
  const across = { [side]: inner[side] + offset };
  if (!isColumn(layout)) {
    return {
      top: 'auto',
      bottom: 'auto',
      ...across,
      orient: 'horizontal',
      padding: [0, inner.right, 0, inner.left],
      left: { start: 'left', middle: 'center', end: 'right' }[align],
    };
  }
  // ECharts heeds only one of a legend's top and bottom, so a height has to bound it.
  const shareWithout = (pixels: number): string =>
    `${(100 * (1 - pixels / atLeast(canvas.height, canvas))).toFixed(1)}%`;
  const height = shareWithout(inner.top + inner.bottom);
  const along = {
    start: { top: inner.top, bottom: 'auto', height },
    middle: { top: 'middle', bottom: 'auto', height: shareWithout(2 * Math.max(inner.top, inner.bottom)) },
    end: { top: 'auto', bottom: inner.bottom, height },
  }[align];
  return { left: 'auto', ...across, orient: 'vertical', padding: 0, ...along };
}

export function addLegend(drawing: Drawing): void {
  const { legend, ramp } = drawing.model;
  const layout = drawing.layout.legend;
  if (ramp) addRamp(ramp, drawing);
  else if (legend && layout) addEntries(legend, layout, drawing);
}

/** ECharts scrolls only a single line, so each row or column is a legend of its own. */
function addEntries(legend: Legend, layout: LegendLayout, drawing: Drawing): void {
  const { names, model } = drawing;
  const { colorItems, patterns } = model;
  const places = new Map(names.map((name, place) => [name, place]));
  const isShortened = layout.texts.some((text, place) => text !== colorItems[place].alias);
  const lines =
    layout.side === 'right' || layout.side === 'bottom'
      ? layout.lines.map((line, i, all) => ({ ...line, offset: mirrored(layout, all[i + 1]?.offset) }))
      : layout.lines;
  for (const { entries, offset, holdsPager } of lines) {
    drawing.add('legend', {
      // A scrolling column is centred on its pager, even an unseen one, which pushes short entries aside.
      type: holdsPager ? 'scroll' : 'plain',
      ...boxOf(layout, offset, drawing),
      align: 'left',
      icon: `path://${legendSymbols[legend.shape]}`,
      itemWidth: layout.symbol.width,
      itemHeight: layout.symbol.height,
      itemGap: isColumn(layout) ? ENTRY_GAP.down : ENTRY_GAP.across,
      textStyle: fontOf(legend.text),
      formatter: (name: string) => layout.texts[places.get(name)!],
      selectedMode: legend.interactive,
      selected: Object.fromEntries(
        entries.filter((place) => colorItems[place].hidden).map((place) => [names[place], false]),
      ),
      inactiveColor: legend.pagerDisabledColor,
      inactiveBorderWidth: 0,
      pageIconColor: legend.pagerColor,
      pageIconInactiveColor: legend.pagerDisabledColor,
      pageIconSize: 10,
      pageTextStyle: { color: legend.text.color },
      tooltip: isShortened
        ? {
            show: true,
            formatter: ({ name }: { name: string }) => escapeHtml(colorItems[places.get(name)!].alias),
          }
        : undefined,
      data: entries.map((place) => {
        const { color } = colorItems[place];
        const pattern = patterns?.get(color);
        return {
          name: names[place],
          ...(patterns && {
            icon: `path://${pattern?.symbol ? legendSymbols[pattern.symbol] : swatchOf(pattern)}`,
          }),
          itemStyle: {
            color,
            ...(pattern?.texture && { decal: decalOf(pattern) }),
            opacity: 1,
            borderColor: mix(color, legend.text.color, 0.7),
            borderWidth: legend.outlined ? 1.5 : 0,
          },
        };
      }),
    } as Component<'legend'>);
  }
  // ECharts lists only the names that some series has.
  const drawn = new Set(
    model.panels
      .filter(({ isOneSeries }) => !isOneSeries)
      .flatMap(marksOf)
      .map(({ colorIndex }) => colorIndex),
  );
  names.forEach(
    (name, place) =>
      drawn.has(place) ||
      drawing.addSeries({
        type: 'pie',
        id: `entry ${place}`,
        name,
        data: [],
        showEmptyCircle: false,
        silent: true,
      }),
  );
}

/** From the far side, the last line is the nearest, so that the lines still read in order. */
const mirrored = ({ depth }: LegendLayout, nextOffset: number | undefined): number =>
  nextOffset === undefined ? 0 : depth - 6 - nextOffset;

function addRamp({ min, max, stops, textAt }: ColorRamp, drawing: Drawing): void {
  const { legend } = drawing.model;
  const layout = drawing.layout.legend;
  // Other marks carry their own colours, and the ramp only explains them.
  const seriesIndex = drawing.option.series.flatMap(({ type }, index) => (type === 'heatmap' ? index : []));
  const scale = {
    type: 'continuous' as const,
    min: min < max ? min : max - 1,
    max,
    dimension: 2,
    seriesIndex,
    inRange: { color: [...stops] },
  };
  if (!legend || !layout) return void drawing.add('visualMap', { ...scale, show: false });
  const [title, low, high] = layout.texts;
  drawing.add('visualMap', {
    ...scale,
    ...boxOf(layout, 0, drawing),
    itemWidth: SYMBOL_SIZE,
    itemHeight: layout.rampLength,
    text: isColumn(layout) ? [`${title}\n${high}`, low] : [high, `${title}   ${low}`],
    textGap: 6,
    textStyle: fontOf(legend.text),
    formatter: (value) => textAt(Number(value)),
    precision: 10,
    hoverLink: false,
    calculable: legend.handleColor !== undefined,
    handleStyle: { borderColor: legend.handleColor },
    outOfRange: { color: legend.railColor },
  } as Component<'visualMap'>);
}
