import type { Annotation, CartesianPanel, Insets, Painter } from '../model/index.js';
import { type Size, wrap } from '../shared/text.js';
import { clamp } from '../shared/utils.js';
import { overlaps, type Rect } from './canvas.js';
import { projector } from './geometry.js';
import { type NoteShape, noteSize, type Shape } from './shapes.js';

const painterOf = ({ painter }: Annotation): Painter<Annotation> => painter as Painter<Annotation>;

function shapesOf(annotation: Annotation, panel: CartesianPanel, plot: Rect): Shape[] {
  return painterOf(annotation)
    .shapes(annotation, { panel, plot, project: projector(panel, plot) })
    .map((shape) => ({ ...shape, path: annotation.path }));
}

/** The notes that the layout makes room for outside the plot. The others are moved into it. */
export function annotationBoxes(panel: CartesianPanel, size: Size): Rect[] {
  return panel.annotations.flatMap((annotation) => {
    const { roomFor } = painterOf(annotation);
    if (!roomFor) return [];
    return shapesOf(annotation, panel, { x: 0, y: 0, ...size }).flatMap(
      (shape) => (shape.kind === 'note' && roomFor(shape.box, annotation, size)) || [],
    );
  });
}

/** A panel's annotations as shapes, under and over its marks. No note leaves its room or covers another. */
export function annotationLayers(
  panel: CartesianPanel,
  plot: Rect,
  spill: Insets,
): Record<'under' | 'over', Shape[]> {
  const bounds = {
    x: plot.x - spill.left,
    y: plot.y - spill.top,
    width: plot.width + spill.left + spill.right,
    height: plot.height + spill.top + spill.bottom,
  };
  const layers: Record<'under' | 'over', Shape[]> = { under: [], over: [] };
  const taken: Rect[] = [];
  const isFixed = ({ painter }: Annotation): boolean => painter.isFixed ?? false;
  for (const annotation of panel.annotations.toSorted((a, b) => Number(isFixed(b)) - Number(isFixed(a)))) {
    const shapes = shapesOf(annotation, panel, plot);
    for (const shape of shapes) {
      if (shape.kind !== 'note') {
        layers[annotation.painter.isUnder?.(shape, panel) ? 'under' : 'over'].push(shape);
        continue;
      }
      const placed = isFixed(annotation) ? shape : findPlace(narrowed(shape, bounds.width), bounds, taken);
      if (!placed) continue;
      taken.push(placed.box);
      const [ring] = shapes;
      if (ring.kind === 'circle' && Math.abs(placed.box.y - shape.box.y) > 8) {
        const { x, y, width, height } = placed.box;
        const edge = { x: clamp(ring.center.x, x, x + width), y: clamp(ring.center.y, y, y + height) };
        layers.over.push({
          kind: 'polyline',
          points: [ring.center, edge],
          stroke: { ...ring.stroke!, width: 1 },
        });
      }
      layers.over.push(placed);
    }
  }
  return layers;
}

function narrowed(shape: NoteShape, width: number): NoteShape {
  const { note, box } = shape;
  if (box.width <= width) return shape;
  const wrapped = {
    ...note,
    text: wrap(note.text, width - 2 * (note.box?.padding ?? 0) - 6, note.style, 4).join('\n'),
  };
  return { ...shape, note: wrapped, box: { ...box, ...noteSize(wrapped) } };
}

/** The nearest free place, up or down, within the bounds. */
function findPlace(shape: NoteShape, bounds: Rect, taken: readonly Rect[]): NoteShape | undefined {
  const { width, height } = shape.box;
  if (height > bounds.height + 1 || width > bounds.width + 1) return undefined;
  const x = clamp(shape.box.x, bounds.x, bounds.x + bounds.width - width);
  for (let attempt = 0; attempt < 24; attempt++) {
    const shift = Math.ceil(attempt / 2) * (attempt % 2 ? -1 : 1) * (height + 2);
    const box = {
      x,
      y: clamp(shape.box.y + shift, bounds.y, bounds.y + bounds.height - height),
      width,
      height,
    };
    if (!taken.some((other) => overlaps(box, other))) return { ...shape, box };
  }
  return undefined;
}
