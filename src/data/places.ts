/** Which columns name places or hold coordinates. It needs no outlines, so advice can ask it too. */
import { lazy, memoize } from '../../builders/shared/utils.js';
import { wordsOf } from './detect.js';
import { COUNTRY_ALIASES, COUNTRY_CODES, US_STATES } from './place-names.js';

export interface Place {
  /** Unique in its map. */
  id: string;
  /** What it is known by, its usual name first. */
  names: readonly string[];
}

/** The places of one map. */
export interface Gazetteer {
  places: readonly Place[];
  /** The place that a cell names. */
  find(cell: unknown): Place | undefined;
}

const SPELLINGS = new Map(
  Object.entries({ saint: 'st', rep: 'republic', dem: 'democratic', is: 'islands', s: 'south', n: 'north' }),
);
const FILLER = /^(?:the|of|and|)$/;
const FORMAL =
  /^(?:republic|islamic|arab|federal|federative|kingdom|state|commonwealth|plurinational|bolivarian|socialist|peoples|rb|sar|country)$/;

/** A name's words, free of case, accents and punctuation. Numbers lose their leading zeros. */
function wordsIn(name: string): string[] {
  const words = name
    .normalize('NFD')
    .replace(/[\u0300-\u036f.'’]/g, '')
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map((word) => word.replace(/^0+(?=\d+$)/, ''));
  if (words.length === 1) return words;
  return words.filter((word) => !FILLER.test(word)).map((word) => SPELLINGS.get(word) ?? word);
}

/** "Korea, Republic of" is "Republic of Korea", but "Block 1-2" is not "Block 2-1". */
const keyOf = (words: readonly string[]): string =>
  (words.some((word) => /\d/.test(word)) ? words : words.toSorted()).join(' ');

/** A name that several places share finds none of them, unless it stands earlier among the names of one. */
export function gazetteerOf(places: readonly Place[]): Gazetteer {
  const index = new Map<string, { place?: Place; rank: number }>();
  for (const place of places) {
    place.names.forEach((name, rank) => {
      const key = keyOf(wordsIn(name));
      const rival = index.get(key);
      if (!rival || rank < rival.rank) index.set(key, { place, rank });
      else if (rank === rival.rank && rival.place !== place) rival.place = undefined;
    });
  }
  index.delete('');
  return {
    places,
    find(cell) {
      if (typeof cell !== 'string' && typeof cell !== 'number' && typeof cell !== 'bigint') return undefined;
      const words = wordsIn(String(cell).slice(0, 200));
      return (index.get(keyOf(words)) ?? index.get(keyOf(words.filter((word) => !FORMAL.test(word)))))?.place;
    },
  };
}

const countries = memoize((language: string): Gazetteer => {
  const namers = [...new Set(['en', 'zh', language])].map(
    (locale) => new Intl.DisplayNames([locale, 'en'], { type: 'region' }),
  );
  return gazetteerOf(
    COUNTRY_CODES.match(/\w+/g)!.map((codes) => {
      const id = codes.slice(0, 2);
      const [english, ...others] = namers.map((namer) => namer.of(id)!);
      const aliases = COUNTRY_ALIASES[id]?.split('|') ?? [];
      return { id, names: [english, id, codes.slice(2, 5), codes.slice(5), ...aliases, ...others] };
    }),
  );
});

const usStates = lazy(() =>
  gazetteerOf(
    US_STATES.split(/,\s*/).map((state) => {
      const [id, [name, ...aliases]] = [state.slice(0, 2), state.slice(4).split('|')];
      return { id, names: [name, id, `US-${id}`, state.slice(2, 4), ...aliases] };
    }),
  ),
);

export type BuiltInMap = 'world' | 'usStates';

/** Countries are known in English, in Chinese and in the locale's language. */
export const builtInPlaces = (locale = 'en'): Record<BuiltInMap, Gazetteer> => ({
  world: countries(locale.split('-')[0]),
  usStates: usStates(),
});

const CODED = /\b(?:id|code|fips|iso\w*|m49|country|state)\b/;

/** How well a column's distinct values fit a map: the share that name a place. Bare numbers do only under a fitting name. */
export function fitOf(values: readonly unknown[], key: string, { find }: Gazetteer): number {
  const cells = values.slice(0, 1000).filter((cell) => cell !== null && cell !== '');
  const takesNumbers = CODED.test(wordsOf(key));
  const found = cells.filter((cell) => find(cell) && (takesNumbers || !/^\d+$/.test(String(cell))));
  return found.length / (cells.length || 1);
}

/** The built-in map that most of a column's distinct values lie on, and their share. `CA` and `Georgia` lie on both. */
export function bestMapFor(
  values: readonly unknown[],
  key: string,
  locale?: string,
): { map: BuiltInMap; share: number } {
  const [world, states] = Object.values(builtInPlaces(locale)).map((places) => fitOf(values, key, places));
  const isStates = states > world || (states === world && /\bstates?\b/.test(wordsOf(key)));
  return { map: isStates ? 'usStates' : 'world', share: Math.max(world, states) };
}

/** The coordinate that a column is named for, as in `lat`, `origin_lon` or `longitude2`. */
export function coordinateOf(key: string): 'longitude' | 'latitude' | undefined {
  const words = wordsOf(key);
  if (/\b(?:lat|latitude) ?\d?\b|纬度/.test(words)) return 'latitude';
  return /\b(?:lon|lng|longitude) ?\d?\b|\blong ?\d?$|经度/.test(words) ? 'longitude' : undefined;
}
