import { groupBy } from '../../builders/shared/utils.js';
import type { ChartDefinition } from '../charts/definition.js';
import { type DimensionField, type Fields, isMeasureName, type MeasureField } from '../data/fields.js';
import type { Source } from '../data/source.js';
import { quote, type Report } from '../diagnostics.js';
import type { MeasureChannel } from '../document/types/fields.js';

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
  /** The dates along x, in place of that. */
  dates?: DimensionField;
}

export interface MeasurePlan {
  plotted: PlottedMeasure[];
  groups: MeasureGroup[];
  /** The measures that describe marks rather than place them. */
  extras: MeasureField[];
  on(channel: MeasureChannel): MeasureField[];
}

/** What a chart type groups into panels. */
export interface GroupRequest {
  /** Those that place marks. */
  measures: MeasureField[];
  fields: Fields;
  source: Source;
  /** Makes a measure a plotted one. */
  plot(measure: MeasureField, secondary?: boolean): PlottedMeasure;
  report: Report;
}

export type MeasureGrouping = (request: GroupRequest) => MeasureGroup[];

export interface GroupRules {
  /** The panels stand in a row, and not one above another. */
  sideBySide?: boolean;
  /** Each measure has a panel of its own. */
  apart?: boolean;
  /** Those of a panel's measures that are drawn. Default: each once. */
  keep?(measures: MeasureField[], report: Report): MeasureField[];
  /** Those that go on the right-hand axis. */
  secondary?(measures: MeasureField[]): MeasureField[];
}

/** A panel for the measures of each parent; or for each measure, where their name is a `row` or a `column`. */
export function groupByParent(
  { measures, fields, plot, report }: GroupRequest,
  rules: GroupRules = {},
): MeasureGroup[] {
  const { keep = withoutRepeats, secondary } = rules;
  const namedOn = fields.dimensions.find(
    ({ id, encoding }) => isMeasureName(id) && (encoding === 'row' || encoding === 'column'),
  );
  const sideBySide = namedOn ? namedOn.encoding === 'column' : rules.sideBySide;
  return (namedOn || rules.apart ? measures.map((measure) => [measure]) : byParent(measures)).map(
    (family, i) => {
      const kept = keep(family, report);
      const onRight = secondary?.(kept) ?? [];
      return {
        measures: kept.map((measure) => plot(measure, onRight.includes(measure))),
        name: family[0].groups[0]?.alias ?? kept.map(({ alias }) => alias).join(' & '),
        row: sideBySide ? 0 : i,
        column: sideBySide ? i : 0,
      };
    },
  );
}

export const sideBySide: MeasureGrouping = (request) => groupByParent(request, { sideBySide: true });

/** Decides which measures are plotted, on which axis and in which panel. */
export function planMeasures(
  fields: Fields,
  chart: ChartDefinition,
  source: Source,
  report: Report,
): MeasurePlan {
  const extraChannels = ['label', 'tooltip', 'color', ...(chart.channels.extra ?? [])].filter(
    (channel) => !chart.channels.value.includes(channel as MeasureChannel),
  );
  const isExtra = ({ encoding }: MeasureField): boolean => extraChannels.includes(encoding!);
  const extras = fields.measures.filter(isExtra);
  const on = (channel: MeasureChannel): MeasureField[] =>
    extras.filter(({ encoding }) => encoding === channel);
  let chosen = fields.measures.filter((measure) => !isExtra(measure));
  // Given quartiles are placed by their median; and a measure that only colours is better plotted than lost.
  if (chosen.length === 0) chosen = [...on('median'), ...extras].slice(0, 1);

  const plotted: PlottedMeasure[] = [];
  const plot = (measure: MeasureField, secondary = false): PlottedMeasure => {
    const twin = plotted.find((other) => sameMeasure(other, measure));
    const result = { ...measure, index: twin?.index ?? plotted.length, secondary };
    if (!twin) plotted.push(result);
    return result;
  };

  const groups = (chart.groupMeasures ?? groupByParent)({ measures: chosen, fields, source, plot, report });
  return {
    plotted,
    groups: groups.length > 0 ? groups : [{ measures: [], name: '', row: 0, column: 0 }],
    extras,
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

/** A measure that names neither axis goes to the first while that is empty, and then to the second. */
export function splitAxes(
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

export const byParent = (measures: MeasureField[]): MeasureField[][] => [
  ...groupBy(measures, ({ groups, parentId }) => String(groups[0]?.id ?? parentId ?? '')).values(),
];
