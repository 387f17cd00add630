import { projector } from '../layout/geometry.js';
import type { CartesianPanel } from '../model/index.js';
import { GLOWS } from '../shared/glows.js';
import { spotOf } from '../shared/series.js';
import type { Drawing } from './drawing.js';
import { idOf } from './placement.js';
import { LAYERS } from './custom-marks.js';
import type { View } from './view.js';

/** A glow on the last mark of each series, which runs all the time. */
export function addAtmosphere(
  panel: CartesianPanel,
  shown: (view: View) => CartesianPanel,
  drawing: Drawing,
): void {
  const atmosphere = drawing.model.motion.loop?.atmosphere;
  if (!atmosphere || !drawing.spec.animation || drawing.model.player) return;
  const { effect, easing, color } = atmosphere;
  const dataId = idOf(panel, 'glows');
  drawing.add('data', { id: dataId, values: panel.series.map(({ id }) => ({ run: id })) });
  const style = drawing.encode(['visible', 'x', 'y', 'fill'], ({ run }, view) => {
    const series = shown(view).series.find(({ id }) => id === run);
    const last = series?.ends.findLastIndex((end) => !Number.isNaN(end)) ?? -1;
    if (!series || last < 0) return { visible: false, x: 0, y: 0 };
    const spot = spotOf(series, last, panel.horizontal);
    return {
      visible: true,
      fill: color ?? series.color,
      ...projector(shown(view), view.plotOf(panel))(spot),
    };
  });
  const timeSlices = GLOWS[effect].slice(1).map(([radius, opacity], i) => {
    const [radiusBefore, opacityBefore] = GLOWS[effect][i];
    const channel = {
      size: { from: radiusBefore * 2, to: radius * 2 },
      opacity: { from: opacityBefore, to: opacity },
    };
    return { effects: { channel, easing }, duration: 900 };
  });
  drawing.add('customMark', {
    type: 'symbol',
    name: dataId,
    dataId,
    dataKey: 'run',
    zIndex: LAYERS.over,
    interactive: false,
    animation: true,
    animationNormal: { symbol: { loop: true, timeSlices } },
    style: { ...style, size: 1, opacity: 0, pickable: false },
  });
}
