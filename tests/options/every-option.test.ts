import { describe, expect, test } from 'vitest';
import { draw } from '../support/draw.js';
import { fixtures, unseen, values } from './fixtures.js';
import { type Leaf, leavesOf, withValue } from './leaves.js';

const leaves = [
  ...leavesOf('Options'),
  ...leavesOf('Dimension', ['dimensions']),
  ...leavesOf('Measure', ['measures']),
];
const patterns = Object.keys(unseen).map(
  (pattern) => new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '.*')}$`),
);
const isUnseen = ({ keys }: Leaf) => patterns.some((pattern) => pattern.test(keys.join('.')));

/** The SVG, less the ids and class names that differ from one drawing to the next. */
const picture = (vseed: object) => draw(vseed, { width: 600, height: 400 }).svg.replace(/zr\d+-[\w-]+/g, '');

const pictures = new Map<object, string>();

function changesPicture({ keys, samples }: Leaf): boolean {
  const listed = keys.map((_, i) => values[keys.slice(i).join('.')]).find(Boolean) ?? [];
  return (fixtures[keys[0]] ?? []).some((fixture) => {
    if (!pictures.has(fixture)) pictures.set(fixture, picture(fixture));
    return [...listed, ...samples].some(
      (value) => picture(withValue(fixture, keys, value)) !== pictures.get(fixture),
    );
  });
}

describe('every option changes what is drawn', () => {
  const seen = leaves.filter((leaf) => !isUnseen(leaf));
  test.each([...new Set(seen.map(({ keys }) => keys[0]))])('%s', (option) => {
    const idle = seen.filter((leaf) => leaf.keys[0] === option && !changesPicture(leaf));
    expect(idle.map(({ keys }) => keys.join('.'))).toEqual([]);
  });

  test('the same document gives the same picture, and a key of another type changes nothing', () => {
    const [column] = fixtures.title;
    expect(picture({ ...column, innerRadius: 0.5 })).toBe(picture(column));
  });

  test('each exception names a key that exists', () => {
    expect(patterns.filter((pattern) => !leaves.some(({ keys }) => pattern.test(keys.join('.'))))).toEqual(
      [],
    );
  });
});
