import type { Point } from '../../builders/layout/geometry.js';
import { pointIn } from './drag.js';

export type Fingers = [Point, Point];

/** Follows two fingers. `start` is asked when the second lands, and gives what to do as they move, or declines. */
export function onPinch(
  element: HTMLElement,
  start: (fingers: Fingers) => ((fingers: Fingers) => void) | undefined,
  signal: AbortSignal,
): void {
  const fingers = new Map<number, Point>();
  let move: ReturnType<typeof start>;
  const points = (): Fingers => [...fingers.values()] as Fingers;
  const listen = (
    type: `pointer${'down' | 'move' | 'up' | 'cancel'}`,
    listener: (event: PointerEvent) => void,
  ): void =>
    element.addEventListener(type, (event) => event.pointerType === 'touch' && listener(event), { signal });

  listen('pointerdown', (event) => {
    if (event.isPrimary) fingers.clear();
    fingers.set(event.pointerId, pointIn(element, event));
    move = fingers.size === 2 ? start(points()) : undefined;
  });
  listen('pointermove', (event) => {
    if (!fingers.has(event.pointerId)) return;
    fingers.set(event.pointerId, pointIn(element, event));
    move?.(points());
  });
  for (const type of ['pointerup', 'pointercancel'] as const)
    listen(type, ({ pointerId }) => {
      fingers.delete(pointerId);
      move = undefined;
    });
  // Two fingers that also drift the way that the page scrolls would be taken from the chart.
  element.addEventListener('touchmove', (event) => move && event.cancelable && event.preventDefault(), {
    signal,
    passive: false,
  });
}
