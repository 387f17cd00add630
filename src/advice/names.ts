import type { Field } from './fields.js';

/** A column's key as a reader would write it. */
export const labelOf = (key: string): string =>
  key
    .replace(/^(?:obs_)?value$/i, (name) => (name === 'value' ? name : 'Value'))
    .replace(/^(?:properties|fields|attributes)\.(?=\w)|(?<=\w)\.(?:value|name|label)$/g, '')
    .replace(/^Estimate!!/, '')
    .replaceAll('!!', ': ')
    .replaceAll('_', ' ')
    .replace(/(?<=[a-z]{2})[A-Z](?=[a-z]{2})/g, (capital) => ` ${capital.toLowerCase()}`);

/** The first field, and those whose names end in the same two words. */
export function namesakes<Named extends Field>(fields: readonly Named[]): Named[] {
  const endOf = ({ words }: Field): string => words.split(' ').slice(-2).join(' ');
  return fields.filter((field) => endOf(field) === endOf(fields[0])).slice(0, 8);
}

const bare = (words: string[]): string =>
  words
    .join(' ')
    .replace(/^[\s:–-]+|[\s:–-]+$/g, '')
    .replace(/^[([]([^()[\]]*)[)\]]$/, '$1');

/** Fields named without the words that all their names start or end with. Those are the subject, or in brackets a note. */
export function shortened<Named extends Field>(
  fields: readonly Named[],
): { of: (Named & { alias?: string })[]; subject: string; notes?: string[] } {
  const names = fields.map(({ label }) => label.split(' '));
  const shared = (at: (i: number) => number): number => {
    let count = 0;
    while (names.every((words) => words.length > count + 1 && words.at(at(count)) === names[0].at(at(count))))
      count++;
    return count;
  };
  const end = fields.length > 1 ? shared((i) => -1 - i) : 0;
  const isWhole = (words: string[]): boolean => {
    const text = words.join(' ');
    return (
      text.split(/[([]/).length === text.split(/[)\]]/).length &&
      !/\b(?:the|an?|your|my|our|is|are|you)$/i.test(text)
    );
  };
  let start = fields.length > 1 && end === 0 ? shared((i) => i) : 0;
  while (start > 0 && !isWhole(names[0].slice(0, start))) start--;
  const common = end ? names[0].slice(-end) : (names[0]?.slice(0, start) ?? []);
  if (start + end < 2 || !isWhole(common)) return { of: [...fields], subject: '' };
  const of = fields.map((field, i) => ({
    ...field,
    alias: bare(names[i].slice(start, names[i].length - end)),
  }));
  return /^[([]/.test(common[0])
    ? { of, subject: '', notes: [bare(common)] }
    : { of, subject: bare(common).replace(/ (?:of|in|for|from|by)$/, '') };
}
