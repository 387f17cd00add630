// resvg piles up the parts of a syllable in the scripts of India and Southeast Asia, so HarfBuzz outlines their words.
import { readFileSync } from 'node:fs';
import * as harfBuzz from 'harfbuzzjs';
import { memoize } from '../../builders/shared/utils.js';
import type { Face } from './font-file.js';
import type { Run } from './fonts.js';

/** A word as glyphs, measured in ems. */
export interface Outline {
  ems: number;
  /** Its paths at a font size, with the middle of its left edge on a point. */
  draw(x: number, y: number, size: number, strokeWidth: number): string;
}

const fontOf = memoize(({ file, index }: Face) => {
  const face = new harfBuzz.Face(new harfBuzz.Blob(readFileSync(file)), index);
  const font = new harfBuzz.Font(face);
  return { font, em: face.upem, pathOf: memoize((glyph: number) => font.glyphToPath(glyph)) };
});

const buffer = new harfBuzz.Buffer();

export function outlineOf({ text, face }: Run): Outline {
  const { font, em, pathOf } = fontOf(face);
  buffer.reset();
  buffer.addText(text);
  buffer.guessSegmentProperties();
  harfBuzz.shape(font, buffer);
  const glyphs = buffer.getGlyphInfos();
  let pen = 0;
  const paths = buffer.getGlyphPositions().map(({ xAdvance, xOffset, yOffset }, i) => {
    const path = `<path transform="translate(${pen + xOffset} ${yOffset})" d="${pathOf(glyphs[i].codepoint)}"/>`;
    pen += xAdvance;
    return path;
  });
  const { ascender, descender } = font.hExtents();
  return {
    ems: pen / em,
    draw(x, y, size, strokeWidth) {
      const scale = size / em;
      const place = `matrix(${scale} 0 0 ${-scale} ${x} ${y + ((ascender + descender) / 2) * scale})`;
      // The halo of one glyph must not cover the glyph before it.
      const halo = strokeWidth ? `<g stroke-width="${strokeWidth / scale}">${paths.join('')}</g>` : '';
      return `<g transform="${place}">${halo}<g stroke="none">${paths.join('')}</g></g>`;
    },
  };
}
