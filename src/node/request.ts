import { autoHeight } from '../../builders/layout/auto-height.js';
import { canvasOf } from '../../builders/layout/canvas.js';
import type { ChartModel } from '../../builders/model/index.js';
import type { Size } from '../../builders/shared/text.js';
import { ChartfoldError, type Diagnostic, quote, Report } from '../diagnostics.js';
import type { AnyVSeed, VSeed } from '../document/types/vseed.js';
import { Builder } from '../echarts-builder.js';
import type { PrepareOptions } from '../sandbox/types.js';

/** What every form of export takes. */
export interface RenderOptions {
  /** In pixels. Default: 800 × 500 for an image, and the whole window for a page. */
  width?: number;
  /** `auto` gives every bar, panel and row the room that it needs. */
  height?: number | 'auto';
  /** Limits for the document's `dynamicFilter` code. */
  prepare?: PrepareOptions;
  /** Called with each part that was skipped or changed. Errors reject instead. */
  onDiagnostic?: (diagnostic: Diagnostic) => void;
}

export type Document = VSeed | AnyVSeed;

/** A document whose filters have run, and its chart. */
export interface Request {
  builder: Builder;
  model: ChartModel;
  size: Size;
}

const LONGEST_SIDE = 16_384;

export async function openRequest(vseed: Document, options: RenderOptions): Promise<Request> {
  const given = options.height;
  const { width, height } = canvasOf({ width: options.width, height: given === 'auto' ? undefined : given });
  for (const [key, length] of Object.entries({ width, height })) {
    if (!(typeof length === 'number' && length >= 1 && length <= LONGEST_SIDE))
      new Report().fail(
        'bad-size',
        key,
        `${quote(length)} is not a number of pixels from 1 to ${LONGEST_SIDE}.`,
      );
  }
  const builder = new Builder(vseed);
  await builder.prepare(options.prepare);
  return guarded(() => {
    const model = builder.buildAdvanced();
    if (model.legend) model.legend.unpaged = true;
    const size = { width: Math.round(width), height: Math.round(height) };
    if (given === 'auto') size.height = autoHeight(model, size.width, LONGEST_SIDE);
    return { builder, model, size };
  });
}

/** Whatever goes wrong with a document is a `ChartfoldError`, so that a server can tell it from a fault of its own. */
export function guarded<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof ChartfoldError) throw cause;
    const message = `The chart could not be drawn (${cause instanceof Error ? cause.message : quote(cause)}).`;
    throw Object.assign(new ChartfoldError([{ severity: 'error', code: 'not-drawn', path: '', message }]), {
      cause,
    });
  }
}

export function passOn(diagnostics: readonly Diagnostic[], { onDiagnostic }: RenderOptions): void {
  for (const diagnostic of diagnostics) onDiagnostic?.(diagnostic);
}
