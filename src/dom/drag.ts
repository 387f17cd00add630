import type { Point } from '../../builders/layout/geometry.js';

/** What happens during one drag. Points are in the element's own pixels. */
export interface Drag {
  move(point: Point): void;
  end?(): void;
}

/** A press that moves less than this many pixels is a click. */
const SLACK = 4;

export function pointIn(element: HTMLElement, { clientX, clientY }: MouseEvent): Point {
  const { left, top, width, height } = element.getBoundingClientRect();
  // The page may have scaled the element.
  return {
    x: ((clientX - left) * element.offsetWidth) / width,
    y: ((clientY - top) * element.offsetHeight) / height,
  };
}

/** Whether a finger has set off in the way that the element leaves to the page. */
const scrolls = ({ style }: HTMLElement, from: Point, to: Point): boolean =>
  style.touchAction === (Math.abs(to.y - from.y) > Math.abs(to.x - from.x) ? 'pan-y' : 'pan-x');

/** Follows drags by mouse, pen or finger. `start` is asked at each press, and may decline. */
export function onDrag(
  element: HTMLElement,
  start: (point: Point, event: PointerEvent) => Drag | undefined,
  signal: AbortSignal,
): void {
  let held: { drag: Drag; from: Point; pointerId: number; moved: boolean } | undefined;
  const press = (event: PointerEvent): void => {
    // A second finger makes a pinch of it.
    if (!event.isPrimary && held) release({ pointerId: held.pointerId });
    if (event.button !== 0 || !event.isPrimary) return;
    const from = pointIn(element, event);
    const drag = start(from, event);
    held = drag && { drag, from, pointerId: event.pointerId, moved: false };
  };
  const release = ({ pointerId }: Pick<PointerEvent, 'pointerId'>): void => {
    if (held?.pointerId !== pointerId) return;
    const { drag, moved } = held;
    held = undefined;
    if (moved) drag.end?.();
  };
  const move = (event: PointerEvent): void => {
    if (held?.pointerId !== event.pointerId) return;
    if (event.buttons === 0) return release(event);
    const point = pointIn(element, event);
    if (!held.moved && Math.hypot(point.x - held.from.x, point.y - held.from.y) <= SLACK) return;
    if (!held.moved && event.pointerType === 'touch' && scrolls(element, held.from, point)) {
      held = undefined;
      return;
    }
    // Capturing at the press would take clicks away from what is under the pointer.
    if (!held.moved) element.setPointerCapture?.(event.pointerId);
    held.moved = true;
    held.drag.move(point);
  };
  element.addEventListener('pointerdown', press, { signal });
  // A thin element is left before the drag has begun.
  const { ownerDocument } = element;
  ownerDocument.addEventListener('pointermove', move, { signal, capture: true });
  for (const type of ['pointerup', 'pointercancel'] as const)
    ownerDocument.addEventListener(type, release, { signal, capture: true });
}
