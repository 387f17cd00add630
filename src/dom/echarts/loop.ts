import { graphic } from 'echarts/core';
import type { Phase } from '../../../builders/model/index.js';
import type { ViewContext } from './context.js';
import { durationOf } from './effects.js';
import { type Animator, glows, isPulse, pulse } from './loop-effects.js';

/** Runs `animation.params.loop`. Rounds wait while the reader is busy with the chart. */
export class Loop {
  readonly #glows = new graphic.Group();
  #animators: Animator[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isHovered = false;

  constructor(
    private readonly view: ViewContext,
    private readonly replay: (phase: Phase) => void,
  ) {
    const { instance, holder, signal } = view;
    instance.getZr().add(this.#glows);
    const hover = ({ type }: Event): void => {
      this.#isHovered = type === 'pointerenter';
      // ECharts would take a mark's look in mid-pulse for the one to go back to.
      this.#endPulses();
    };
    for (const type of ['pointerenter', 'pointerleave']) holder.addEventListener(type, hover, { signal });
    signal.addEventListener('abort', () => this.stop());
  }

  /** Starts once the marks are in place, which is after `delay` milliseconds. */
  start(delay: number): void {
    const { loop } = this.view.drawing.model.motion;
    if (!loop || this.view.drawing.model.player) return;
    const { phase, interval, atmosphere } = loop;
    const rest = (): void => {
      this.#glows.removeAll();
      if (atmosphere) for (const glow of glows(atmosphere, this.view.drawing)) this.#glows.add(glow);
      if (phase) this.#timer = setTimeout(round, interval, phase);
    };
    const round = (own: Phase): void => {
      this.#endPulses();
      if (this.#isHovered || document.hidden) return void (this.#timer = setTimeout(round, 200, own));
      if (isPulse(own)) {
        this.#animators = pulse(own, this.view);
        this.#timer = setTimeout(round, own.duration + interval + 16, own);
        return;
      }
      this.#glows.removeAll();
      this.replay(own);
      this.#timer = setTimeout(rest, durationOf(own));
    };
    this.#timer = setTimeout(rest, delay);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#endPulses();
    this.#glows.removeAll();
  }

  #endPulses(): void {
    for (const animator of this.#animators.splice(0)) animator.stop(true);
  }
}
