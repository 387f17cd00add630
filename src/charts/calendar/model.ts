import type { MarkItem, PanelBase, Scene, Stroke, TextStyle } from '../../../builders/model/index.js';

export interface Calendar extends PanelBase, Scene {
  kind: 'calendar';
  /** By the number of days since 1970. */
  days: Map<number, MarkItem>;
  /** One block of weeks for each year: its first and last day. */
  years: { name: string; from: number; to: number }[];
  /** From January. */
  monthNames: string[];
  /** From the top row, which is the day of the week that `firstDay` counts from Sunday. */
  dayNames: string[];
  firstDay: number;
  text: TextStyle;
  emptyColor: string;
  cell: { stroke: Stroke; radius?: number; hoverShadow: string };
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    calendar: Calendar;
  }
}
