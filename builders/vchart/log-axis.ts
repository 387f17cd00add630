// VChart's log scale takes no ticks but its own, so the model's labels, tick marks and grid lines are put in by hand.
import type { AxisName, AxesPanel } from '../layout/axes-fit.js';
import { pixelOf } from '../layout/geometry.js';
import type { Shape } from '../layout/shapes.js';
import type { LinearAxis, Stroke, Tick } from '../model/index.js';
import type { Drawing, Part } from './drawing.js';
import { idOf } from './placement.js';
import { addShapes, LAYERS } from './custom-marks.js';

const UNIT = { x: 0, y: 0, width: 1, height: 1 };

export const logLabels = (axis: LinearAxis, name: AxisName, ticks: readonly Tick[]): Part[] =>
  ticks.map(({ at }) => ({
    id: at,
    label: at,
    rawValue: at,
    value: pixelOf(axis, name === 'x' ? 'x' : 'y', at, UNIT),
  }));

export function addLogLines(axis: LinearAxis, name: AxisName, panel: AxesPanel, drawing: Drawing): void {
  const { grid, tick } = axis;
  const { ticks } = drawing.layout.axesFits.get(panel)!.axes[name]!;
  const along = name === 'x' ? 'x' : 'y';
  addShapes(
    idOf(panel, `${name} lines`),
    LAYERS.under - 1,
    drawing,
    (view) => {
      const plot = view.plotOf(panel);
      const [near, far] = {
        x: [plot.y + plot.height, plot.y],
        y: [plot.x, plot.x + plot.width],
        y2: [plot.x + plot.width, plot.x],
      }[name];
      const lines = (end: number, stroke: Stroke): Shape[] =>
        ticks.map(({ at }) => {
          const place = Math.round(pixelOf(axis, along, at, plot) - 0.5) + 0.5;
          const points = [near, end].map((across) =>
            along === 'x' ? { x: place, y: across } : { x: across, y: place },
          );
          return { kind: 'polyline', points, stroke };
        });
      const tickEnd = tick && near + Math.sign(far - near) * (tick.inside ? tick.size : -tick.size);
      return [
        ...(grid ? lines(far, grid) : []),
        ...(tick ? lines(tickEnd!, { color: tick.color, width: 1, dash: [] }) : []),
      ];
    },
    'nothing',
  );
}
