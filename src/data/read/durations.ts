/** How a column writes lengths of time, and the unit that suits them. */
export interface Durations {
  unit: string;
  /** What `3:45` was taken for, where the column has such cells. */
  assumed?: string;
  read(text: string): number | undefined;
}

const SECONDS: Record<string, number> = { w: 604_800, d: 86_400, h: 3600, m: 60, s: 1, ms: 0.001 };
const CLOCK = /^(-)?(?:(\d+)(?: days?,? |\.(?=\d\d:\d\d:)))?(\d+):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?$/;
const PART =
  /(\d+(?:\.\d+)?) ?(ms|w(?:eeks?)?|d(?:ays?)?|h(?:ours?|rs?)?|m(?:inutes?|ins?)?|s(?:econds?|ecs?)?)(?![a-z]),? ?/gi;
const NAME =
  /\b(?:duration|elapsed|took|taken|length|runtime|spent|logged|worked|pace|lap|split|wait|uptime|downtime|hours|dauer|durée|duración)\b|\btime (?:on|in|to)\b|\b(?:avg|average|total|moving|watch|talk|hold|handle|response|resolution|run|play|chip|net|cycle|lead|engagement) .*time\b|时长|耗时/;
const IN_HOURS = /\b(?:hours?|hrs|hh?|worked|logged|shift|sleep|flight)\b/;

function fromClock(text: string, pairIsHours: boolean): number | undefined {
  const [, minus, days = 0, first, second, third, fraction = ''] = CLOCK.exec(text) ?? [];
  if (!first) return undefined;
  const pair = +first * 60 + +second;
  const seconds = third ? pair * 60 + +third : pairIsHours ? pair * 60 : pair;
  return (+days * 86_400 + seconds + +fraction.replace(',', '.')) * (minus ? -1 : 1);
}

/** `1h 30m`, `2 days` or `PT1H30M`. In the last form an M before the T is months, which have no fixed length. */
function fromParts(text: string): number | undefined {
  let seconds = 0;
  const parts = /^P(?:\d+[WD])*(?:T|$)/.test(text) ? text.slice(1).replace('T', ' ').trim() : text;
  const rest = parts.replace(PART, (_, amount: string, unit: string) => {
    seconds += +amount * (SECONDS[unit.toLowerCase()] ?? SECONDS[unit[0].toLowerCase()]);
    return '';
  });
  return parts && !rest ? seconds : undefined;
}

/** `elapsed`: the file itself says that the column holds lengths of time. */
export function durationsOf(
  words: string,
  sample: readonly unknown[],
  elapsed = false,
): Durations | undefined {
  const texts = sample.map(String);
  if (!texts.slice(0, 20).some((text) => text.length < 40 && /\d(?::| ?[wdhms])/i.test(text)))
    return undefined;
  const pairIsHours = IN_HOURS.test(words);
  const secondsIn = (text: string): number | undefined =>
    text === '0' ? 0 : (fromClock(text, pairIsHours) ?? fromParts(text));
  const lengths = texts.flatMap((text) => secondsIn(text) ?? []).sort((a, b) => a - b);
  if (lengths.length < texts.length * 0.8) return undefined;

  const clocks = texts.flatMap((text) => [CLOCK.exec(text)].filter((match) => match !== null));
  const noTimeOfDay = clocks.some(
    ([, minus, days, first, , third, fraction]) => minus || days || +first > 24 || (fraction && !third),
  );
  // Race results are a few hours each, and no clock is written so all day.
  const areResults =
    /\b(?:time|result|finish)\b/.test(words) && texts.every((text) => /^[1-5]:\d\d:\d\d/.test(text));
  const compound = texts.some((text) => /^P|\d ?[a-z]+,? ?\d/i.test(text));
  if (!(elapsed || NAME.test(words) || noTimeOfDay || areResults || compound)) return undefined;

  const median = Math.abs(lengths[lengths.length >> 1]);
  const unit = median >= 259_200 ? 'days' : median >= 5400 ? 'hours' : median >= 120 ? 'minutes' : 'seconds';
  return {
    unit,
    assumed: clocks.every((match) => match[5])
      ? undefined
      : pairIsHours
        ? 'hours and minutes'
        : 'minutes and seconds',
    read(text) {
      const seconds = secondsIn(text);
      return seconds === undefined ? undefined : +(seconds / SECONDS[unit[0]]).toPrecision(12);
    },
  };
}
