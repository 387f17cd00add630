import type { MarkItem, PanelBase, Scene, TextStyle, Tick } from '../../../builders/model/index.js';

/** Places along a scale run from 0 to 1. */
export interface Bullet extends MarkItem {
  from: number;
  to: number;
  text: string;
  /** `text` gives the target, and how much of it is reached. */
  target?: { at: number; text: string; color: string };
  /** Where its track ends, if it has no bands: at its target, or at the end of the scale. */
  track: number;
}

/** The bullets of one measure, which share a scale. */
export interface BulletScale {
  bullets: Bullet[];
  bands: { from: number; to: number; color: string; label?: string }[];
  /** Empty where each track says what it runs to. */
  ticks: Tick[];
}

export interface Bullets extends PanelBase, Scene {
  kind: 'bullet';
  scales: BulletScale[];
  /** Absent: the bars stand alone. */
  label?: TextStyle;
  text: TextStyle;
  trackColor: string;
  targetColor: string;
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    bullet: Bullets;
  }
}
