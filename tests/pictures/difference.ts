import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

/** How many pixels differ, and one PNG with the old picture, the new one and their difference in red, side by side. */
export function differenceOf(before: Uint8Array, after: Uint8Array): { pixels: number; sheet(): Buffer } {
  const images = [before, after].map((png) => PNG.sync.read(Buffer.from(png)));
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Math.max(...images.map((one) => one[side])),
  );
  const [old, now] = images.map((image) => {
    const padded = new PNG({ width, height });
    PNG.bitblt(image, padded, 0, 0, image.width, image.height, 0, 0);
    return padded;
  });
  const marked = new PNG({ width, height });
  return {
    pixels: pixelmatch(old.data, now.data, marked.data, width, height, { threshold: 0, includeAA: true }),
    sheet() {
      const sheet = new PNG({ width: width * 3, height });
      [old, now, marked].forEach((image, i) => PNG.bitblt(image, sheet, 0, 0, width, height, i * width, 0));
      return PNG.sync.write(sheet);
    },
  };
}
