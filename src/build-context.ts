import { type BuildContext, canvasOf } from '../builders/layout/canvas.js';
import type { Size } from '../builders/shared/text.js';
import { quote, type Report } from './diagnostics.js';

/** What a renderer is given for a size, which is checked here. */
export function buildContext(options: Partial<Size>, report: Report): BuildContext {
  const [width, height] = (['width', 'height'] as const).map((key) => {
    const length = options[key] ?? undefined;
    if (length === undefined || (Number.isFinite(length) && length > 0)) return length;
    report.warn(
      'bad-size',
      `build.${key}`,
      `${quote(length)} is not a number of pixels above 0, so the chart is built for any size.`,
    );
  });
  return {
    canvas: canvasOf({ width, height }),
    warn: (code, path, message) => report.warn(code, path, message),
  };
}
