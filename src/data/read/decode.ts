import { quote, type Report } from '../../diagnostics.js';
import { guessCodePage } from './code-pages.js';
import { lineAt, option } from './messages.js';

/** What Windows-1252 has at 0x80 to 0x9f. Some versions of Node decode these bytes as Latin-1 controls. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const ALIASES: Record<string, string> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  uhc: 'euc-kr',
  ms949: 'euc-kr',
  cp950: 'big5',
  big5hkscs: 'big5',
  utf16: 'utf-16le',
  utf16le: 'utf-16le',
};
/** Browsers take these names for the wider code pages that Windows writes. Node's decoders lack those. */
const WIDER: Record<string, string | undefined> = { 'euc-kr': 'cp949', big5: 'big5-hkscs' };
const FIX = `Set ${option('encoding')}, for example to windows-1252, gbk or shift_jis, or save the file as UTF-8.`;

/** The text of a file. A byte-order mark beats `encoding`, which beats a guess. */
export async function decode(
  bytes: Uint8Array,
  encoding: string | undefined,
  report: Report,
): Promise<string> {
  const given = encoding && knownEncoding(encoding, report);
  const known = markedEncoding(bytes, report) ?? (given || unmarkedUtf16(bytes));
  if (!known?.startsWith('utf-16') && isBinary(bytes)) {
    report.fail(
      'unsupported-file',
      '',
      'This file is not text. The formats are CSV, TSV, JSON, JSON Lines, xlsx, Parquet and Arrow.',
    );
  }
  const text = decodeAs(bytes, known ?? 'utf-8');
  if (text !== undefined) return text;

  const lossy = new TextDecoder(known).decode(bytes);
  const guess = known || isMostlyUtf8(lossy) ? undefined : await guessCodePage(bytes);
  const guessed = guess && decodeAs(bytes, guess);
  if (!guessed) {
    const line = lineAt(lossy, lossy.indexOf('\ufffd'));
    return report.fail('bad-encoding', `line ${line}`, `The text is not valid ${known ?? 'UTF-8'}. ${FIX}`);
  }
  const at = guessed.search(/[^\0-~]/);
  const example = quote(guessed.slice(Math.max(0, at - 10), at + 20).match(/[^\r\n]*[^\0-~][^\r\n]*/)?.[0]);
  const message = `The file is not UTF-8 and was read as ${guess}, as in ${example}. If that is wrong, set ${option('encoding')}.`;
  report.warn('guessed-encoding', '', message);
  return guessed;
}

function knownEncoding(label: string, report: Report): string {
  try {
    return new TextDecoder(ALIASES[label.toLowerCase()] ?? label).encoding;
  } catch {
    return report.fail('bad-option', '', `There is no encoding ${quote(label)}. ${FIX}`);
  }
}

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  const wider = WIDER[encoding];
  // Not an import, which a bundler would follow for browsers that have no need of it.
  const require =
    wider && globalThis.process?.getBuiltinModule?.('node:module').createRequire(import.meta.url);
  if (require) {
    const iconv = require('iconv-lite') as { decode(bytes: Uint8Array, encoding: string): string };
    const text = iconv.decode(bytes, wider);
    return text.includes('\ufffd') ? undefined : text;
  }
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]);
  } catch {
    return undefined;
  }
}

function markedEncoding([a, b, c, d]: Uint8Array, report: Report): string | undefined {
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0 && c === 0xfe && d === 0xff)) {
    report.fail('unsupported-file', '', 'This file is UTF-32. Save it as UTF-8.');
  }
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  return a === 0xfe && b === 0xff ? 'utf-16be' : undefined;
}

/** In UTF-16, every digit and separator has a zero byte on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.max(even, odd) < Math.max(2, start.length / 8, Math.min(even, odd) * 10)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function isBinary(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 2000);
  return start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length > Math.max(3, start.length / 25);
}

/** A UTF-8 file with a damaged byte must not be taken for a code page, which would garble all the rest. */
function isMostlyUtf8(lossy: string): boolean {
  const start = lossy.slice(0, 2 ** 20);
  const count = (pattern: RegExp): number => start.match(pattern)?.length ?? 0;
  // Chinese code pages form valid UTF-8 by chance, but seldom these letters.
  return count(/[À-žА-я\u3040-\u9fff]/g) >= Math.max(1, count(/\ufffd/g));
}
