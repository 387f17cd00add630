export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * The median of each contender's milliseconds. They take turns, and a different one leads each round, so that
 * neither the machine's load nor another's garbage falls on one of them. The first rounds only warm up.
 */
export async function race(contenders, { rounds, warmUps = 2 }) {
  const names = Object.keys(contenders);
  const times = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      const time = await contenders[name]();
      if (round >= warmUps) times[name].push(time);
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(times[name])]));
}

/** A contender that times some work, done `repeats` times where once is too brief for the clock. */
export const timed =
  (work, repeats = 1) =>
  () => {
    const start = performance.now();
    for (let i = 0; i < repeats; i++) work();
    return (performance.now() - start) / repeats;
  };

export const figure = (number) =>
  number.toLocaleString(
    'en-US',
    number < 100 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 },
  );

export const ms = (time) => (time === undefined ? '' : `${figure(time)} ms`);

export const verdict = (value, most) => (value <= most ? 'met' : '**missed**');

/** The cells for a ratio, its target and the verdict. */
export const ratioCells = (ratio, most) => [
  `${ratio.toFixed(2)} ×`,
  `${figure(most)} ×`,
  verdict(ratio, most),
];

export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function printHead(...titles) {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}
