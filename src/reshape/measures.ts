import { type Fields, isMeasureName, type MeasureField } from '../data/fields.js';
import { quote, type Report } from '../diagnostics.js';
import type { ChartTypeSpec } from '../document/chart-types.js';
import type { MeasureChannel } from '../document/types/fields.js';
import { shaping } from './encoding.js';

export interface PlottedMeasure extends MeasureField {
  /** Its place in `MeasurePlan.plotted`. */
  index: number;
  /** On the right-hand axis. */
  secondary: boolean;
}

/** The measures of one panel in each cell of the pivot. */
export interface MeasureGroup {
  measures: PlottedMeasure[];
  /** Its own name, else those of its measures. */
  name: string;
  /** Its place among the groups of a cell. */
  row: number;
  column: number;
  /** The measure along x, in a scatter plot. */
  across?: MeasureField;
}

export interface MeasurePlan {
  plotted: PlottedMeasure[];
  groups: MeasureGroup[];
  /** The measures that describe marks rather than place them. */
  traits: MeasureField[];
  on(channel: MeasureChannel): MeasureField[];
}

/** Decides which measures are plotted, on which axis and in which panel. */
export function planMeasures(fields: Fields, spec: ChartTypeSpec, report: Report): MeasurePlan {
  const traitChannels = ['label', 'tooltip', 'color', ...(spec.traits ?? [])].filter(
    (channel) => !spec.values.includes(channel as MeasureChannel),
  );
  const isTrait = ({ encoding }: MeasureField): boolean => traitChannels.includes(encoding!);
  const traits = fields.measures.filter(isTrait);
  const on = (channel: MeasureChannel): MeasureField[] =>
    traits.filter(({ encoding }) => encoding === channel);
  let chosen = fields.measures.filter((measure) => !isTrait(measure));
  // Given quartiles are placed by their median; and a measure that only colours is better plotted than lost.
  if (chosen.length === 0) chosen = [...on('median'), ...traits].slice(0, 1);

  const plotted: PlottedMeasure[] = [];
  const plot = (measure: MeasureField, secondary = false): PlottedMeasure => {
    const twin = plotted.find((other) => sameMeasure(other, measure));
    const result = { ...measure, index: twin?.index ?? plotted.length, secondary };
    if (!twin) plotted.push(result);
    return result;
  };

  const namedOn = fields.dimensions.find(
    ({ id, encoding }) => isMeasureName(id) && (encoding === 'row' || encoding === 'column'),
  );
  // Measures are parts of one whole when the document names them, or has nothing else to divide it by.
  const areParts =
    spec.positive &&
    spec.arrangement !== 'links' &&
    (fields.dimensions.some(({ id }) => isMeasureName(id)) || shaping(fields.dimensions).length === 0);
  const families =
    (namedOn && spec.arrangement !== 'points') || (spec.apart && !areParts)
      ? chosen.map((measure) => [measure])
      : byParent(chosen);
  const sideBySide = namedOn
    ? namedOn.encoding === 'column'
    : spec.horizontal ||
      spec.family === 'pie' ||
      spec.family === 'polar' ||
      (spec.named && spec.arrangement !== 'days');
  const place = (i: number): { row: number; column: number } =>
    sideBySide ? { row: 0, column: i } : { row: i, column: 0 };

  const groups =
    spec.arrangement === 'points'
      ? pairUp(families, plot)
      : families.map((family, i) => {
          const measures =
            spec.arrangement === 'bins' ? onlyOne(family, report) : withoutRepeats(family, report);
          const secondary = spec.mixed ? splitAxes(measures, 'primaryYAxis', 'secondaryYAxis')[1] : [];
          return {
            measures: measures.map((measure) => plot(measure, secondary.includes(measure))),
            name: family[0].groups[0]?.alias ?? measures.map(({ alias }) => alias).join(' & '),
            ...place(i),
          };
        });
  return {
    plotted,
    groups: groups.length > 0 ? groups : [{ measures: [], name: '', row: 0, column: 0 }],
    traits,
    on,
  };
}

const sameMeasure = (a: MeasureField, b: MeasureField): boolean =>
  a.id === b.id && a.alias === b.alias && a.aggregate === b.aggregate;

function withoutRepeats(measures: MeasureField[], report: Report): MeasureField[] {
  return measures.filter((measure) => {
    const first = measures.find(
      (other) =>
        sameMeasure(other, measure) &&
        other.encoding === measure.encoding &&
        other.chartType === measure.chartType,
    );
    if (first !== measure)
      report.warn(
        'repeated-measure',
        measure.path,
        `${quote(measure.id)} is already plotted by ${first!.path}, so this entry is skipped.`,
      );
    return first === measure;
  });
}

function onlyOne(measures: MeasureField[], report: Report): MeasureField[] {
  const kept = measures.find(({ encoding }) => encoding === 'value') ?? measures[0];
  for (const { id, path } of measures.filter((measure) => measure !== kept)) {
    report.warn(
      'not-applicable',
      path,
      `Only ${quote(kept.id)} is binned. To see ${quote(id)} too, give it a "parentId" of its own.`,
    );
  }
  return [kept];
}

function byParent(measures: MeasureField[]): MeasureField[][] {
  const families = new Map<string, MeasureField[]>();
  for (const measure of measures) {
    const parent = String(measure.groups[0]?.id ?? measure.parentId ?? '');
    families.set(parent, [...(families.get(parent) ?? []), measure]);
  }
  return [...families.values()];
}

/** A measure that names neither axis goes to the first while that is empty, and then to the second. */
function splitAxes(
  measures: MeasureField[],
  first: MeasureChannel,
  second: MeasureChannel,
): [MeasureField[], MeasureField[]] {
  const opener = measures.some(({ encoding }) => encoding === first)
    ? undefined
    : measures.find(({ encoding }) => encoding !== second);
  const onFirst = measures.filter((measure) => measure === opener || measure.encoding === first);
  return [onFirst, measures.filter((measure) => !onFirst.includes(measure))];
}

/** One panel for each pair of an x and a y measure. Groups that hold a pair each are stacked instead of crossed. */
function pairUp(families: MeasureField[][], plot: (measure: MeasureField) => PlottedMeasure): MeasureGroup[] {
  const groups: MeasureGroup[] = [];
  for (const family of families.every(({ length }) => length > 1) ? families : [families.flat()]) {
    const [xs, ys] = splitAxes(family, 'xAxis', 'yAxis').map((axis) =>
      axis.length > 0 ? axis : family.slice(0, 1),
    );
    const top = (groups.at(-1)?.row ?? -1) + 1;
    ys.forEach((y, row) =>
      xs.forEach((across, column) =>
        groups.push({ measures: [plot(y)], name: '', row: top + row, column, across }),
      ),
    );
  }
  return groups;
}
