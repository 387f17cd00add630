import type { IVChart } from '@visactor/vchart';
import type { BrushPaint } from '../model/index.js';
import type { Drawing, Part } from './drawing.js';
import type { MarkContext } from './view.js';

export function addInteraction(drawing: Drawing): void {
  const { model, context } = drawing;
  // A spec has no keys for these, so an unseen mark sees to them as the chart is drawn.
  const visible = (_: unknown, { vchart }: MarkContext): boolean => {
    // Outside a browser, the canvas is no element.
    vchart.getCanvas()?.setAttribute?.('role', 'img');
    vchart.getCanvas()?.setAttribute?.('aria-label', model.description);
    listenTo(vchart);
    return false;
  };
  drawing.add('customMark', { type: 'rect', name: 'set-up', interactive: false, style: { visible } });
  addBrush(drawing);
  const skip = (path: string, what: string): void =>
    context.warn(
      'unsupported-key',
      path,
      `A VChart spec has no ${what}, so it is skipped. To have it, use mount() from "chartfold/dom".`,
    );
  if (model.interaction?.zoom) skip('zoom', 'zoom that labels and annotations could follow');
  if (model.facets.header.hoverBackground)
    skip('pivotGrid.hoverHeaderBackgroundColor', 'colour for a header under the pointer');
}

function addBrush({ model, spec }: Drawing): void {
  const brush = model.interaction?.brush;
  if (!brush) return;
  // With no `colorAlpha`, each mark keeps the opacity of its own fill.
  const styleOf = ({ opacity, stroke }: BrushPaint): Part => ({
    colorAlpha: 0,
    opacity,
    stroke: stroke?.color,
    lineWidth: stroke?.width,
  });
  spec.brush = {
    visible: true,
    brushType: brush.shape,
    brushMode: brush.multiple ? 'multiple' : 'single',
    removeOnClick: brush.removeOnClick,
    inBrush: styleOf(brush.inside),
    outOfBrush: styleOf(brush.outside),
    style: { fill: brush.color, fillOpacity: 0.12, stroke: brush.color, lineWidth: 1 },
  };
}

interface Crosshair {
  getSpec(): { linkedAxis?: string };
  showCrosshair(places: { axis: unknown; value: unknown }[]): void;
  hideCrosshair(): void;
}

const heard = new WeakSet<IVChart>();

/** The listeners outlast a change of spec, so they read all that they need from the chart. */
function listenTo(vchart: IVChart): void {
  if (heard.has(vchart)) return;
  heard.add(vchart);
  // VChart redraws only the series when the legend is used, and labels have to follow them.
  vchart.on('legendSelectedDataChange', () => {
    for (const component of vchart.getChart()!.getComponentsByKey('customMark'))
      for (const mark of component.getMarks()) mark.commit();
  });
  // Crosshairs that name a `linkedAxis` do not follow the pointer themselves: all show the category under it.
  vchart.on('dimensionHover', (event) => {
    const { action, dimensionInfo } = event as unknown as {
      action: string;
      dimensionInfo: { value: unknown }[];
    };
    const chart = vchart.getChart()!;
    for (const crosshair of chart.getComponentsByKey('crosshair') as unknown as Crosshair[]) {
      const { linkedAxis } = crosshair.getSpec();
      if (!linkedAxis) continue;
      if (action === 'leave') crosshair.hideCrosshair();
      else
        crosshair.showCrosshair([
          { axis: chart.getComponentByUserId(linkedAxis), value: dimensionInfo[0].value },
        ]);
    }
  });
}
