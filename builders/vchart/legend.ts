import { ENTRY_GAP, type LegendLayout, SYMBOL_SIZE } from '../layout/legend-layout.js';
import type { ColorRamp, Legend, Pattern } from '../model/index.js';
import { mix } from '../shared/color.js';
import { swatchOf } from '../shared/symbols.js';
import type { Drawing, Part, Row } from './drawing.js';
import { fontOf } from './paint.js';
import { textureOf } from './patterns.js';
import { openRange } from './view.js';

const isColumn = ({ side }: LegendLayout): boolean => side === 'left' || side === 'right';

/** VChart has a symbol for each of the document's shapes but this one. */
const ROUNDED =
  'M-0.3 -0.5L0.3 -0.5Q0.5 -0.5 0.5 -0.3L0.5 0.3Q0.5 0.5 0.3 0.5L-0.3 0.5Q-0.5 0.5 -0.5 0.3L-0.5 -0.3Q-0.5 -0.5 -0.3 -0.5Z';

export function addLegend(drawing: Drawing): void {
  const { legend, ramp } = drawing.model;
  const { legend: layout, inner } = drawing.layout;
  if (!legend || !layout) return;
  const { side, align } = layout;
  const ends = isColumn(layout) ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  drawing.add('legends', {
    visible: true,
    layoutType: 'absolute',
    orient: side,
    position: align,
    padding: 0,
    ...Object.fromEntries([side, ...ends].map((edge) => [edge, inner[edge]])),
    ...(ramp ? rampParts(ramp, legend, layout, drawing) : entryParts(legend, layout, drawing)),
  });
}

function entryParts(
  legend: Legend,
  layout: LegendLayout,
  { names, model: { colorItems, fontFamily, panels, patterns } }: Drawing,
): Part {
  const { text, shape, outlined, pagerColor, pagerDisabledColor } = legend;
  const places = new Map(names.map((name, place) => [name, place]));
  // A sankey's numbers are sums over all of its links, so none can be switched off.
  const interactive = legend.interactive && !panels[0]?.isOneSeries;
  const patterned = (pattern: Pattern | undefined): Part => ({
    symbolType: pattern?.symbol ?? swatchOf(pattern),
    ...textureOf(pattern),
    // A shape keeps its size among the wider swatches of other series.
    ...(pattern?.symbol && {
      scaleX: SYMBOL_SIZE / layout.symbol.width,
      scaleY: SYMBOL_SIZE / layout.symbol.width,
    }),
  });
  const clear = { fill: false };
  return {
    type: 'discrete',
    data: () =>
      colorItems.map(({ color }, place) => ({
        label: names[place],
        shape: {
          symbolType: shape === 'rectRound' ? ROUNDED : shape,
          fill: color,
          ...(patterns && patterned(patterns.get(color))),
          ...(outlined && { stroke: mix(color, text.color, 0.7) }),
        },
      })),
    defaultSelected: names.filter((_, place) => !colorItems[place].hidden),
    // VChart tells series apart by their runs, of which several may share an entry.
    customFilter(rows: Row[], selected: string[]) {
      const shown = new Set<string | undefined>([...selected, undefined]);
      return rows.filter(({ series }) => shown.has(series));
    },
    select: interactive,
    hover: interactive,
    [isColumn(layout) ? 'maxCol' : 'maxRow']: layout.lines.length,
    item: {
      padding: 0,
      spaceCol: isColumn(layout) ? 12 : ENTRY_GAP.across - 2,
      spaceRow: (isColumn(layout) ? ENTRY_GAP.down : 8) - 2,
      background: { state: { selectedHover: clear, unSelectedHover: clear } },
      shape: {
        space: 5,
        style: { size: layout.symbol.width, lineWidth: outlined ? 1.5 : 0 },
        state: { unSelected: { fill: pagerDisabledColor, fillOpacity: 1, stroke: false } },
      },
      label: {
        space: 0,
        formatMethod: (name: string) => layout.texts[places.get(name)!],
        // The legend is measured before the theme's font reaches it.
        style: { ...fontOf(text), fontFamily, lineHeight: text.fontSize + 2 },
        state: { unSelected: { fill: pagerDisabledColor }, selectedHover: { fill: text.color } },
      },
    },
    pager: {
      layout: 'horizontal',
      space: 6,
      padding: 0,
      textStyle: { fill: text.color, fontSize: 11, lineHeight: 12 },
      handler: {
        space: 4,
        preShape: 'triangleLeft',
        nextShape: 'triangleRight',
        style: { fill: pagerColor, size: 10 },
        state: { disable: { fill: pagerDisabledColor } },
      },
    },
  };
}

function rampParts(
  { min, max, stops, textAt }: ColorRamp,
  legend: Legend,
  layout: LegendLayout,
  drawing: Drawing,
): Part {
  const { text, handleColor, railColor } = legend;
  const [title, low, high] = layout.texts;
  const [length, thickness] = [layout.rampLength, SYMBOL_SIZE];
  const end = (words: string | string[]): Part => ({
    visible: true,
    text: words,
    space: handleColor ? 10 : 6,
    style: { ...fontOf(text), lineHeight: text.fontSize + 2 },
  });
  const least = min < max ? min : max - 1;
  drawing.add('scales', {
    id: 'ramp',
    type: 'linear',
    domain: [least, max],
    range: [...stops],
  });
  // Other marks carry their own colours, and the ramp only explains them.
  const filters = handleColor !== undefined && drawing.model.panels.every(({ kind }) => kind === 'heatmap');
  return {
    type: 'color',
    scale: 'ramp',
    field: filters ? 'value' : undefined,
    filter: filters,
    // Left to itself, VChart takes the ends from the data.
    min: least,
    max,
    defaultSelected: [least, max],
    customFilter(rows: Row[], selected: number[]) {
      const [from, to] = openRange(selected, { min: least, max });
      return rows.filter(({ value }) => value! >= from && value! <= to);
    },
    slidable: filters,
    inverse: isColumn(layout),
    rail: {
      ...(isColumn(layout) ? { width: thickness, height: length } : { width: length, height: thickness }),
      style: { fill: railColor },
    },
    startText: end(isColumn(layout) ? [title, high] : `${title}   ${low}`),
    endText: end(isColumn(layout) ? low : high),
    // Without handles, VChart paints the track from its first and last stops alone.
    handler: { style: filters ? { outerBorder: { stroke: handleColor } } : { visible: false } },
    handlerText: {
      visible: filters,
      formatter: (value: number) => textAt(Number(value)),
      style: fontOf(text),
    },
  };
}
