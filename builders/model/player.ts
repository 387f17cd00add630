import type { Panel } from './panels.js';
import type { Insets, TextStyle } from './style.js';

/** One moment of a race. */
export interface PlayerFrame {
  label: string;
  /** The raw value of the dimension that is played. */
  value: unknown;
  /** In the same places in every frame. A series keeps its id for as long as it is in view. */
  panels: Panel[];
}

export interface Player {
  /** The id of the dimension that is played. */
  field: string;
  /** At least one. The chart's own `panels` are those of the first. */
  frames: PlayerFrame[];
  /** Milliseconds a frame. */
  interval: number;
  autoPlay: boolean;
  loop: boolean;
  side: keyof Insets;
  /** The frame's name. `shrinks`: a small chart may set it smaller. */
  text: TextStyle & { fontFamily: string; shrinks: boolean };
  railColor: string;
  trackColor: string;
  handleColor: string;
  handleBorderColor: string;
  buttonColors: Record<'start' | 'pause' | 'backward' | 'forward', string>;
}
