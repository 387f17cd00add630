import { createRequire } from 'node:module';
import type { Resvg } from '@resvg/resvg-js';

const require = createRequire(import.meta.url);

/** It comes with the package, and has the widths of Helvetica, for which charts are laid out. */
export const OWN_FONT = 'Arimo';
const OWN_FILES = ['400Regular', '700Bold'].map(
  (face) => `@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`,
);
const LIKE_OWN = /^(?:helvetica(?: neue)?|arial|arimo|liberation sans|(?:ui-)?sans-serif|system-ui)$/i;
/** What the own font lacks: all but Latin, Greek, Cyrillic and the usual signs. */
export const FOREIGN =
  /[^\0-\u024f\u0370-\u04ff\u1e00-\u1eff\u200b-\u200f\u2010-\u2022\u2026\u202f\u2030€−™]/u;
export const SQUARE = /[\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3ffff}]/u;

const GENERIC = new Map([
  ['serif', 'Times New Roman,Liberation Serif,DejaVu Serif,Noto Serif'],
  ['monospace', 'Menlo,Consolas,Liberation Mono,DejaVu Sans Mono,Courier New'],
]);
const SQUARE_FONTS = {
  zh: 'Noto Sans CJK SC,Noto Sans SC,Source Han Sans SC,PingFang SC,Hiragino Sans GB,Microsoft YaHei,WenQuanYi Micro Hei,WenQuanYi Zen Hei',
  hant: 'Noto Sans CJK TC,Noto Sans TC,Source Han Sans TC,PingFang TC,Microsoft JhengHei',
  ja: 'Noto Sans CJK JP,Noto Sans JP,Source Han Sans,Hiragino Sans,Yu Gothic,Meiryo,IPAGothic',
  ko: 'Noto Sans CJK KR,Noto Sans KR,Apple SD Gothic Neo,Malgun Gothic,NanumGothic',
};
const BROAD_FONTS = 'Segoe UI,Arial Unicode MS,DejaVu Sans';

/**
 * The fonts to draw a text in, best first. resvg takes the first that is installed, and for what that lacks any
 * other, even a bold serif. So the list starts with those that suit the script.
 */
export function familiesFor(fontFamily: string, text: string, locale = ''): string {
  const names = fontFamily.split(',').map((name) => name.replace(/["']/g, '').trim());
  const own = names.findIndex((name) => LIKE_OWN.test(name));
  const chosen = own < 0 ? names : names.slice(0, own);
  const named = chosen.filter((name) => name && !GENERIC.has(name));
  const generic = chosen.flatMap((name) => GENERIC.get(name) ?? []);
  const byScript = SQUARE.test(text)
    ? [SQUARE_FONTS[regionOf(text, locale)], SQUARE_FONTS.zh]
    : FOREIGN.test(text)
      ? [BROAD_FONTS]
      : [];
  const all = [...named, ...byScript, ...generic].flatMap((list) => list.split(','));
  return [...all.map((name) => `'${name}'`), OWN_FONT].join(',');
}

function regionOf(text: string, locale: string): keyof typeof SQUARE_FONTS {
  if (/[\uac00-\ud7af]/.test(text) || locale.startsWith('ko')) return 'ko';
  if (/[\u3040-\u30ff]/.test(text) || locale.startsWith('ja')) return 'ja';
  return /^zh-(?:TW|HK|MO|Hant)/i.test(locale) ? 'hant' : 'zh';
}

/** Parses an SVG. Finding the system's fonts is slow, so it is done only for those who need them. */
export function parseSvg(svg: string, loadSystemFonts: boolean, zoom = 1): Resvg {
  const resvg = require('@resvg/resvg-js') as { Resvg: typeof Resvg };
  return new resvg.Resvg(svg, {
    font: {
      loadSystemFonts,
      fontFiles: OWN_FILES.map((file) => require.resolve(file)),
      defaultFontFamily: OWN_FONT,
    },
    fitTo: { mode: 'zoom', value: zoom },
    logLevel: 'off',
  });
}
