import { expect, test } from 'vitest';
import { manualOf } from '../../scripts/mcp.js';
import { Builder, chartTypes, validate } from '../../src/index.js';
import { describeTopic } from '../../src/mcp/describe.js';
import { drawnNumbers } from '../../src/mcp/drawn.js';
import { documentKeys } from '../../src/tools/shapes.js';

const manual = manualOf();
const about = (topic: string) => describeTopic(topic, manual);
const exampleIn = (text: string) => JSON.parse(/```json\n(.*)\n```$/.exec(text)![1]);

test.each(chartTypes)('%s has an example that draws, with numbers to state', (type) => {
  const text = about(type);
  expect(text.length).toBeLessThan(8000);
  const example = exampleIn(text);
  expect(example.chartType).toBe(type);
  const numbers = drawnNumbers(new Builder(example).buildAdvanced());
  expect(numbers).toMatch(/\n./);
  expect(numbers).not.toMatch(/undefined|NaN|\[object/);
});

test('every key has its meaning and an example that the check takes', () => {
  const faults = Object.entries(documentKeys()).flatMap(([key, { description }]) => {
    const text = about(key);
    if (key === 'chartType' || chartTypes.includes(key as never)) return [];
    expect(text).toContain(description);
    if (!/Example:\n```json\n.*\n```$/.test(text)) return text.includes('Example:\n```') ? [] : key;
    const found = validate({ dataset: [], ...exampleIn(text) });
    return found.filter(({ code }) => /^(?:unknown|missing)-key$/.test(code)).map(({ path }) => path);
  });
  expect(faults).toEqual([]);
});

test('a topic may be a loose name, a part of a field, a section or a page', () => {
  expect(about('Stacked bar')).toMatch(/^# bar:/);
  expect(about('timeUnit')).toMatch(/^# dimensions\.timeUnit: .*"month"/);
  expect(about('formulas')).toMatch(/coalesce[^]*```/);
  expect(about('questions#Windows')).toMatch(/^## Windows/);
  expect(about('')).toContain('waterfall');
  expect(() => about('legnd')).toThrow('Did you mean "legend"');
});
