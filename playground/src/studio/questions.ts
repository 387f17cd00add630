import { type Dimension, type Measure, validate, type VSeed } from 'chartfold';
import { type Field, fieldsOf } from '../data/table.js';
import { type MenuItem, openMenu } from '../ui/menu.js';
import { prompt } from '../ui/prompt.js';
import { edit, work } from '../work/store.js';
import { isObject } from '../work/work.js';
import {
  addFormula,
  amend,
  combine,
  type Lists,
  MEASURE_NAME,
  type Placed,
  type Placement,
} from './placement.js';

type Groups = Record<string, MenuItem[]>;

/** A field's chip, for which a menu is open. */
export interface Subject {
  anchor: HTMLElement;
  field: Field;
  from?: Placed;
  placement: Placement;
  apply(lists: Lists): void;
}

const AGGREGATES = ['sum', 'mean', 'median', 'min', 'max', 'count'] as const;
const FURTHER_AGGREGATES = [
  'countDistinct',
  'stdev',
  'first',
  'last',
  'p25',
  'p75',
  'p90',
  'p95',
  'p99',
] as const;
const PERIODS = ['auto', 'year', 'quarter', 'month', 'week', 'day', 'hour', 'minute'] as const;
const CYCLES = ['monthOfYear', 'dayOfWeek', 'hourOfDay'] as const;
const OPERATORS = ['=', '!=', '>', '>=', '<', '<=', 'between', 'in', 'not in', 'contains'];
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

const WINDOWS: Record<string, Measure['window']> = {
  'The value itself': undefined,
  'Running total': { type: 'runningTotal' },
  'Moving average of 3': { type: 'movingAverage', size: 3 },
  'Moving average of 7': { type: 'movingAverage', size: 7 },
  'Moving average of 12': { type: 'movingAverage', size: 12 },
  Change: { type: 'change' },
  'Percent change': { type: 'percentChange' },
  'Change on last year': { type: 'change', offset: 'year' },
  'Percent change on last year': { type: 'percentChange', offset: 'year' },
  'Share of the total': { type: 'share' },
  Rank: { type: 'rank' },
  'Index from 100': { type: 'index' },
};

/** One item for each choice, with the current one checked. */
const oneOf = <Value>(
  choices: [string, Value][],
  current: unknown,
  choose: (value: Value) => void,
): MenuItem[] =>
  choices.map(([name, value]) => ({
    name,
    checked: JSON.stringify(value) === JSON.stringify(current),
    run: () => choose(value),
  }));

const selfNamed = <Name extends string>(names: readonly Name[]): [string, Name][] =>
  names.map((name) => [name, name]);

/** The choices of one of the document's own keys, whose first is its default. */
function optionOf(
  key: 'missing' | 'weekStart' | 'fiscalYearStart',
  choices: [string, unknown][],
): MenuItem[] {
  const [[, usual]] = choices;
  return oneOf(choices, work.value.vseed[key] ?? usual, (value) =>
    edit({ [key]: value === usual ? undefined : value }),
  );
}

/** The first message that a change to the document would bring under a path. */
function problemWith(change: object, path: RegExp): string | undefined {
  const found = (vseed: VSeed): string[] =>
    validate(vseed).flatMap((one) => (path.test(one.path) ? one.message : []));
  const before = found(work.value.vseed);
  return found({ ...work.value.vseed, ...change }).find((message) => !before.includes(message));
}

function measureGroups({ anchor, placement, apply }: Subject, from: Placed): Groups {
  const { aggregate, formula, window } = from.entry;
  const ways = (names: readonly NonNullable<Measure['aggregate']>[]): MenuItem[] =>
    oneOf(selfNamed(names), aggregate, (name) => apply(combine(placement, from, name)));
  const windows = oneOf(Object.entries(WINDOWS), window, (own) =>
    apply(amend(placement, from, { window: own })),
  );
  const more = {
    name: 'More…',
    run: () => openMenu(anchor, { 'Combine rows by': ways(FURTHER_AGGREGATES) }),
  };
  const aggregatesItself = /\b(?:sum|mean|avg|min|max|count\w*|median|stdev|first|last|p\d+)\s*\(/i.test(
    formula ?? '',
  );
  return {
    'Combine rows by': aggregatesItself ? [] : [...ways(AGGREGATES), more],
    Ask: [{ name: 'Show as…', note: window?.type, run: () => openMenu(anchor, { 'Show as': windows }) }],
  };
}

function dimensionGroups({ anchor, field, placement, apply }: Subject, from: Placed): Groups {
  const { timeUnit, last, bin } = from.entry;
  const set = (keys: Partial<Pick<Dimension, 'timeUnit' | 'last' | 'bin' | 'timeFormat'>>): void =>
    apply(amend(placement, from, keys));
  const opens = (name: string, note: unknown, groups: Groups): MenuItem => ({
    name: `${name}…`,
    note: note === undefined ? undefined : String(note),
    run: () => openMenu(anchor, groups),
  });
  const units = (choices: [string, Dimension['timeUnit']][]): MenuItem[] =>
    oneOf(choices, timeUnit, (unit) => set({ timeUnit: unit, timeFormat: undefined }));
  const dates = [
    opens('Group dates by', timeUnit, {
      Period: units([['Each value', undefined], ...selfNamed(PERIODS)]),
      Cycle: units(selfNamed(CYCLES)),
    }),
    opens('Keep the last', last, {
      Periods: oneOf(
        [undefined, 1, 4, 7, 12, 30, 52].map((count) => [String(count ?? 'All'), count]),
        last,
        (count) => set({ last: count }),
      ),
    }),
    opens('Calendar', undefined, {
      'Weeks start on': optionOf('weekStart', selfNamed(['monday', 'sunday', 'saturday'])),
      'Years start in': optionOf(
        'fiscalYearStart',
        MONTHS.map((name, i) => [name, i + 1]),
      ),
    }),
  ];
  const askWidth = (): void =>
    prompt(`Bins of ${field.name}`, [{ label: 'Width', value: bin?.step?.toString() }], ([text]) =>
      Number(text) > 0 ? void set({ bin: { step: Number(text) } }) : 'Give a number above 0.',
    );
  const counts = [5, 10, 20].map((count): [string, Dimension['bin']] => [`${count} bins`, { count }]);
  const bins = opens('Bin', undefined, {
    Bins: [
      ...oneOf([['Each value', undefined], ['Round widths', {}], ...counts], bin, (own) => set({ bin: own })),
      { name: 'Of a width…', note: bin?.step?.toString(), run: askWidth },
    ],
  });
  const { missing } = work.value.vseed;
  const gaps = opens('With no rows', missing, {
    Show: optionOf('missing', selfNamed(['gap', 'zero', 'connect'])),
  });
  return {
    Ask: [...(field.kind === 'date' || timeUnit ? dates : field.kind === 'number' ? [bins] : []), gaps],
  };
}

function filterItems({ field, from }: Subject): MenuItem[] {
  const name = from?.entry.field ?? field.id;
  const all = [work.value.vseed.filter ?? []].flat() as unknown[];
  const own = all.find((one) => isObject(one) && one.field === name) as Record<string, unknown> | undefined;
  const others = all.filter((one) => one !== own);
  const submit = ([operator, text]: string[]): string | undefined => {
    const read = (one: string): unknown =>
      field.kind === 'number' && Number.isFinite(Number(one)) ? Number(one) : one.trim();
    const value = /^between$|^(?:not )?in$/.test(operator) ? text.split(',').map(read) : read(text);
    const change = { filter: [...others, { field: name, operator, value }] };
    return problemWith(change, /^filter/)?.replace(/ This entry is skipped.*/, '') ?? void edit(change);
  };
  const questions = [
    { label: 'Test', choices: OPERATORS, value: String(own?.operator ?? own?.op ?? '=') },
    { label: 'Value, or values with commas between', value: own && [own.value].flat().join(', ') },
  ];
  const clear = {
    name: 'Clear its filter',
    run: () => edit({ filter: others.length > 0 ? others : undefined }),
  };
  return [
    { name: 'Filter…', run: () => prompt(`Filter by ${field.name}`, questions, submit) },
    ...(own ? [clear] : []),
  ];
}

function formulaItem({ field, from, placement, apply }: Subject): MenuItem {
  const own = from?.entry.formula === undefined ? undefined : from;
  const name = /^[a-z_]\w*$/i.test(field.id) ? field.id : `[${field.id.replaceAll(']', ']]')}]`;
  const start = field.kind === 'number' ? `sum(${name}) / count()` : `countDistinct(${name})`;
  const questions = [
    { label: 'Name', value: own?.entry.id, placeholder: 'margin' },
    { label: 'Formula', value: own?.entry.formula ?? start },
  ];
  const submit = ([id, formula]: string[]): string | undefined => {
    const lists = own ? amend(placement, own, { id, formula }) : addFormula(placement, id, formula);
    const isTaken = id !== own?.entry.id && fieldsOf(work.value.vseed.dataset).some((one) => one.id === id);
    if (isTaken) return 'A column has that name already.';
    return problemWith(lists, /\.formula$/)?.replace(/ "[^"]*" is skipped\.$/, '') ?? void apply(lists);
  };
  return {
    name: own ? 'Edit the formula…' : 'New formula…',
    run: () => prompt('Formula', questions, submit),
  };
}

/** The part of a field's menu that asks questions of the rows. */
export function questionGroups(subject: Subject): Groups {
  const { field, from } = subject;
  if (field.id === MEASURE_NAME) return {};
  const groups = !from ? {} : (from.role === 'measure' ? measureGroups : dimensionGroups)(subject, from);
  return { ...groups, Ask: [...(groups.Ask ?? []), ...filterItems(subject), formulaItem(subject)] };
}

/** What a chip says before its field's name. */
export const badgeOf = ({ role, entry }: Placed): string | undefined => {
  const words =
    role === 'measure' ? [entry.aggregate, entry.window?.type] : [entry.timeUnit, entry.bin && 'bins'];
  return [entry.formula && 'ƒ', ...words].filter((word) => typeof word === 'string').join(' · ') || undefined;
};
