import { wordsOf } from '../data/detect.js';

/** Answers that are off the scale, and go after it. */
const OFF = 9;
/** Phrases and their places on a scale, from worst to best. The first that fits decides. */
const PLACES: [RegExp, number][] = [
  [
    /\b(?:don'?t know|do not know|not sure|unsure|no opinion|no answer|not applicable|n\/a|prefer not|refused)\b/,
    OFF,
  ],
  [/^a (?:great deal|lot)$/, 3],
  [/^(?:a fair amount|quite a lot)$/, 1],
  [
    /\b(?:neither|neutral|undecided|no change|the same|sometimes|occasionally|fair|average|okay|ok|moderate(?:ly)?|medium|mixed)\b|^一般$|^中立$/,
    0,
  ],
  [/\b(?:(?:not|none|nothing) at all|never|terrible|awful)\b/, -3],
  [/\bnot (?:very|too|so|that|much)\b|\b(?:rarely|seldom)\b/, -1.5],
  [/\b(?:excellent|outstanding|always)\b/, 3.5],
  [
    /\b(?:disagree|dissatisfied|unsatisfied|disapprove|oppose|unlikely|unimportant|unhappy|unfavou?rable|untrustworthy|poor|bad|worse|negative|difficult|not \w+)\b|不(?:满意|同意)/,
    -2,
  ],
  [
    /\b(?:agree|satisfied|approve|support|favou?r(?:able)?|likely|important|happy|trustworthy|good|better|positive|easy|often|usually|useful|helpful|confident|concerned|familiar|interested)\b|满意|同意/,
    2,
  ],
];
const STRONG = /\b(?:very|strongly|much|highly)\b|非常|很/;
const STRONGEST = /\b(?:extremely|completely|totally)\b/;
const WEAK = /\b(?:somewhat|fairly|quite|rather|tend to|a little|mostly)\b|比较/;

function placeOf(name: string): number | undefined {
  const words = wordsOf(name.replace('’', "'"));
  const place = words.length <= 40 ? PLACES.find(([phrase]) => phrase.test(words))?.[1] : undefined;
  if (place !== 2 && place !== -2) return place;
  if (/\bslightly\b/.test(words)) return place * 0.25;
  return place * (STRONGEST.test(words) ? 1.6 : STRONG.test(words) ? 1.5 : WEAK.test(words) ? 0.5 : 1);
}

export const isAnswer = (name: string): boolean => placeOf(name) !== undefined;

/** The names from the worst answer to the best, if they are the steps of one scale. */
export function inScaleOrder(names: readonly string[]): string[] | undefined {
  const places = names.map(placeOf);
  const steps = places.filter((place) => place !== OFF);
  if (places.includes(undefined) || steps.length < 3 || new Set(steps).size < steps.length) return undefined;
  return names.toSorted((a, b) => placeOf(a)! - placeOf(b)!);
}

/** The answers on the good side of a scale, the mildest first. */
export const favourable = (answers: readonly string[]): string[] =>
  answers
    .filter((name) => placeOf(name)! > 0 && placeOf(name) !== OFF)
    .sort((a, b) => placeOf(a)! - placeOf(b)!);

/** From the middle outwards. Orange and blue stay apart for colour-blind readers. */
const [AGAINST, FOR] = [
  ['#f0b27a', '#d9772b', '#a34a0b', '#6e3005'],
  ['#92bfe3', '#4189c7', '#17568f', '#0c365c'],
];
/** The plainest of each side. */
export const [FOR_COLOR, AGAINST_COLOR] = [FOR[1], AGAINST[1]];
const [MIDDLE, ASIDE] = ['#c4c7cc', '#80858d'];

/** A colour for each of the answers, which are in order: darker with the strength of the feeling. */
export function answerColors(answers: readonly string[]): string[] {
  const places = answers.map((name) => placeOf(name)!);
  return places.map((place) => {
    if (place === 0 || place === OFF) return place === 0 ? MIDDLE : ASIDE;
    const side = places.filter((other) => other !== OFF && other * place > 0);
    const milder = side.filter((other) => Math.abs(other) < Math.abs(place)).length;
    const step = side.length === 1 ? 1 : side.length === 2 ? milder * 2 : milder;
    return (place < 0 ? AGAINST : FOR)[Math.min(step, 3)];
  });
}
