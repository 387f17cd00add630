import type { Diagnostic, VSeed } from 'chartfold';
import type { Size } from '../export/images.js';
import type { Host } from '../export/snippet.js';
import { Signal } from '../ui/signal.js';

/** What is on the stage. */
export interface Drawing {
  host: Host;
  size: Size;
  diagnostics: Diagnostic[];
  /** Builds what the renderer was given. */
  spec(): unknown;
  /** Present when the picture can only be had from the page. */
  canvas?: HTMLCanvasElement;
}

export const drawing = new Signal<Drawing>({
  host: 'echarts',
  size: { width: 800, height: 500 },
  diagnostics: [],
  spec: () => ({}),
});

export const lastEvent = new Signal<{ name: string; detail: unknown } | undefined>(undefined);

/** One renderer's way to keep a chart in an element. */
export interface Painter {
  paint(vseed: VSeed, size: Size): Promise<Omit<Drawing, 'size'>>;
  clear(): void;
}
