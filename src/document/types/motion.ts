import type { Color, Milliseconds } from './values.js';

export type AnimationEffect =
  'growth' | 'load' | 'scale' | 'radial' | 'moveIn' | 'highLight' | 'enlarge' | 'relocate' | 'none';

export interface AnimationPhase {
  /** Default true. */
  enable?: boolean;
  /** How marks move; the first that suits the chart type is used. */
  effects?: readonly AnimationEffect[];
  /** An easing name such as `linear` or `cubicOut`. */
  ease?: string;
  /** How long it takes. */
  duration?: Milliseconds;
  /** The colour of the `highLight` effect. */
  color?: Color;
}

export interface Atmosphere {
  /** The effect at the end of each series. */
  effect?: 'ripple' | 'reveal' | 'breath';
  /** Its easing. */
  ease?: string;
  /** Its colour. Default: the series'. */
  color?: Color;
}

export interface AnimationLoop {
  /** Default true. */
  enable?: boolean;
  /** The pause between rounds. */
  interval?: Milliseconds;
  /** What each round does. */
  loop?: AnimationPhase;
  /** An effect that runs all the time. */
  atmosphere?: Atmosphere;
}

export interface Animation {
  /** True runs `params`; false stills the chart. Default: a short, plain transition. */
  enable?: boolean;
  /** Animates from one chart type to the next. Default true. */
  morph?: boolean;
  /** The phases. */
  params?: {
    /** The first drawing. */
    appear?: AnimationPhase;
    /** A change of data. */
    update?: AnimationPhase;
    /** Repeats while a mounted chart is shown. */
    loop?: AnimationLoop;
  };
}
