import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { groupBy, lazy } from '../../builders/shared/utils.js';
import { type Face, facesIn } from './font-file.js';

export interface Font {
  /** A CSS list of families. */
  family: string;
  isBold: boolean;
  /** Settles whether Han characters take their Chinese, Japanese or Korean forms. */
  locale?: string;
}

/** A stretch of a line that one face draws. */
export interface Run {
  text: string;
  face: Face;
}

const LIKE_OWN = /^(?:helvetica(?: neue)?|arial|arimo|liberation sans|(?:ui-)?sans-serif|system-ui)$/i;
export const SQUARE = /[\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3ffff}]/u;
/** Characters that have no shape of their own, so that no font needs to have them. */
export const INVISIBLE = /[\p{Cc}\p{Cs}\p{Default_Ignorable_Code_Point}\ufffe\uffff]/u;
/** Marks, spaces and signs stay in the face of the letter before them, which keeps a phrase in one run. */
const FOLLOWER = /[^\p{L}]/u;
const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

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

/** Arimo comes with the package, and has the widths of Helvetica, for which charts are laid out. */
const ownFaces = lazy(() =>
  ['400Regular', '700Bold'].flatMap((face) =>
    facesIn(createRequire(import.meta.url).resolve(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`)),
  ),
);

function fontFolders(): string[] {
  const { XDG_DATA_HOME, WINDIR = 'C:\\Windows', LOCALAPPDATA } = process.env;
  if (process.platform === 'win32')
    return [join(WINDIR, 'Fonts'), ...(LOCALAPPDATA ? [join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')] : [])];
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library/Fonts')];
  const data = XDG_DATA_HOME ?? join(homedir(), '.local/share');
  return ['/usr/share/fonts', '/usr/local/share/fonts', join(data, 'fonts'), join(homedir(), '.fonts')];
}

function fontFilesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names.filter((name) => /\.[ot]t[fc]$/i.test(name)).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** The machine's fonts by family, sans-serif ones first. They are looked for only once a text needs them. */
const installed = lazy(() => {
  const rank = ({ family }: Face): number => (/mono|serif/i.test(family) ? 2 : /sans/i.test(family) ? 0 : 1);
  const faces = fontFolders()
    .flatMap(fontFilesIn)
    .sort()
    .flatMap(facesIn)
    .filter(({ isUpright, family }) => isUpright && !/^\.|last ?resort/i.test(family))
    .sort((a, b) => rank(a) - rank(b));
  return groupBy(faces, ({ family }) => family.toLowerCase());
});

function nearest(faces: Face[], isBold: boolean): Face {
  const distance = ({ weight }: Face): number => Math.abs(weight - (isBold ? 700 : 400));
  return faces.reduce((best, face) => (distance(face) < distance(best) ? face : best));
}

/** The faces that may draw a text, best first: those asked for, the own one, those for its script, and any other. */
function* candidates(text: string, { family, isBold, locale = '' }: Font): Generator<Face, void> {
  function* among(names: string[]): Generator<Face, void> {
    for (const name of names.flatMap((list) => list.split(','))) {
      const faces = installed().get(name.toLowerCase());
      if (faces) yield nearest(faces, isBold);
    }
  }
  const names = family.split(',').map((name) => name.replace(/["']/g, '').trim());
  const own = names.findIndex((name) => LIKE_OWN.test(name));
  yield* among(
    (own < 0 ? names : names.slice(0, own)).filter(Boolean).map((name) => GENERIC.get(name) ?? name),
  );
  yield nearest(ownFaces(), isBold);
  yield* among(SQUARE.test(text) ? [SQUARE_FONTS[regionOf(text, locale)], SQUARE_FONTS.zh] : [BROAD_FONTS]);
  for (const faces of installed().values()) yield nearest(faces, isBold);
}

function regionOf(text: string, locale: string): keyof typeof SQUARE_FONTS {
  if (/[\uac00-\ud7af]/.test(text) || locale.startsWith('ko')) return 'ko';
  if (/[\u3040-\u30ff]/.test(text) || locale.startsWith('ja')) return 'ja';
  return /^zh-(?:TW|HK|MO|Hant)/i.test(locale) ? 'hant' : 'zh';
}

export const hasGlyph = (face: Face, character: string): boolean =>
  face.advance(character.codePointAt(0)!) !== undefined || INVISIBLE.test(character);

/** A line, parted by the faces that draw it. What no face has stays with the first, which draws a box. */
export function runsOf(text: string, font: Font): Run[] {
  const first = candidates(text, font).next().value!;
  const characters = [...text];
  const lacking = new Set(characters.filter((one) => !hasGlyph(first, one)));
  if (lacking.size === 0) return [{ text, face: first }];

  const faces = [...candidates(text, font)];
  const others = new Map([...lacking].map((one) => [one, faces.find((face) => hasGlyph(face, one))]));
  // One face for the whole line keeps the order of right-to-left text, and the joins of its letters.
  const whole = [...new Set(others.values())].find(
    (face) => face && characters.every((one) => hasGlyph(face, one)),
  );
  if (whole && RIGHT_TO_LEFT.test(text)) return [{ text, face: whole }];

  const runs: Run[] = [];
  for (const one of characters) {
    const last = runs.at(-1);
    const face =
      last && FOLLOWER.test(one) && hasGlyph(last.face, one) ? last.face : (others.get(one) ?? first);
    if (face === last?.face) last.text += one;
    else runs.push({ text: one, face });
  }
  return runs;
}
