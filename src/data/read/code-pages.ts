const SAMPLE_BYTES = 20_000;

/**
 * Everyday characters of each code page, as patterns over its bytes, likeliest first. A table has too little
 * prose for letter frequencies alone, which is all that a general detector has to go on.
 */
const EVERYDAY: Record<string, RegExp> = {
  'windows-1252':
    /(?<![\x80-\xff])(?:[\x80\x85\x91-\x97\x99\xa0-\xff]|(?<=[a-z])[\x8a-\x9f\xc0-\xff]{1,2}|[\x8a\x8c\x8e\xc0-\xff]{1,2}(?=[a-z])|\xa0[\x80-\xff])(?![\x80-\xff])/gi,
  gb18030: /[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]|([\x81-\xfe][^])/g,
  shift_jis: /[\x81-\x83\x88-\x98][\x40-\xfc]|([\x84-\x9f\xe0-\xfc][^])/g,
  'euc-kr': /[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]|([\x81-\xfe][^])/g,
  big5: /[\xa1\xa4-\xc6][\x40-\xfe]|([\x81-\xfe][^])/g,
  'euc-jp': /[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]|([\x81-\xfe][^])/g,
  'windows-1251': /(?<![a-zA-Z\x80-\xff])[\xa8\xc0-\xff][\xb8\xe0-\xff]+(?![a-zA-Z\x80-\xff])/g,
};

/** No doubled first consonant, no rare vowel, and one of the six common last consonants or none. */
const USUAL_SYLLABLE =
  /^[^\u1101\u1104\u1108\u110a\u110d][\u1161-\u1163\u1165-\u116a\u116c-\u116f\u1171-\u1175][\u11a8\u11ab\u11af\u11b7\u11b8\u11bc]?$/;

/** The legacy encoding that the bytes are most likely in, or undefined when none stands out. */
export async function guessCodePage(bytes: Uint8Array): Promise<string | undefined> {
  const sample = foreignLines(bytes);
  if (isKorean(sample)) return 'euc-kr';
  const { analyse } = await import('chardet');
  const opinions = analyse(Uint8Array.from(sample, (char) => char.charCodeAt(0)));

  let [best, bestScore]: [string | undefined, number] = [undefined, 0];
  for (const [encoding, pattern] of Object.entries(EVERYDAY)) {
    // The captured alternative steps over a rare character, so that its second byte is not taken for a first.
    const everyday = [...sample.matchAll(pattern)].filter((match) => !match[1]).join('');
    const share = highBytes(everyday) / highBytes(sample);
    const confidence = opinions.find(({ name }) => name.toLowerCase() === encoding)?.confidence ?? 0;
    const score = share + (confidence > 50 ? confidence / 500 : 0);
    // A code page later in the list has to be clearly better.
    if (share > 0.6 && score > bestScore + 0.02) [best, bestScore] = [encoding, score];
  }
  return best ?? opinions.find(({ confidence, name }) => confidence >= 50 && !name.startsWith('UTF'))?.name;
}

/** Korean shares its bytes with Chinese, but only Korean text comes out as syllables of the usual letters. */
function isKorean(sample: string): boolean {
  const pairs = [...new Set(sample.match(/[\x81-\xfe][^]/g))].filter(
    (pair) => !/^[\xa1-\xa3][\xa1-\xfe]/.test(pair),
  );
  const decoder = new TextDecoder('euc-kr');
  const usual = pairs.filter((pair) =>
    USUAL_SYLLABLE.test(decoder.decode(Uint8Array.from(pair, (char) => char.charCodeAt(0))).normalize('NFD')),
  );
  return usual.length >= 4 && usual.length >= pairs.length * (pairs.length < 8 ? 0.8 : 0.7);
}

/** The stretches of the file that are not ASCII, one character a byte. */
function foreignLines(bytes: Uint8Array): string {
  let sample = '';
  for (let i = 0; i < bytes.length && sample.length < SAMPLE_BYTES; i++) {
    if (bytes[i] < 0x80) continue;
    const start = Math.max(0, i - 1);
    while (i < bytes.length && i - start < SAMPLE_BYTES && bytes[i] >= 0x20) i++;
    sample += `${String.fromCharCode(...bytes.subarray(start, i))}\n`;
  }
  return sample;
}

function highBytes(text: string): number {
  return text.replace(/[\0-\x7f]/g, '').length;
}
