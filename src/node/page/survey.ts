import type { AnyDefinition } from '../../charts/definition.js';
import { readDataset } from '../../data/dataset.js';
import { type Fields, resolveFields } from '../../data/fields.js';
import type { Source } from '../../data/source.js';
import { Report } from '../../diagnostics.js';
import { type CleanDocument, checkDocument } from '../../document/check.js';
import { mergeOptions } from '../../document/merge.js';
import { findTheme } from '../../document/themes.js';
import type { Dimension, Measure } from '../../document/types/fields.js';
import type { VSeed } from '../../document/types/vseed.js';
import { intl } from '../../format/intl.js';
import { resolveLanguage } from '../../format/language.js';
import { fullKit } from '../../full-kit.js';
import { definitionOf } from '../../kit.js';
import { withDeclaredNames, withFormats } from '../../query/derived.js';
import type { QueryInput } from '../../query/index.js';
import { planQuery } from '../../query/plan-query.js';
import type { QueryPlan } from '../../query/plan.js';
import { schemaOf } from '../../query/rows.js';
import { resolveTheme } from '../../resolve/style/theme.js';

/** What a document asks of its dataset. */
export interface Survey {
  document: CleanDocument;
  chart: AnyDefinition;
  input: QueryInput;
  /** One for each field that the document declares or leaves to be inferred. */
  declared: Fields;
  /** The same without those that have a mistake, and with the plan's ids. */
  fields: Fields;
  plan: QueryPlan;
}

/** The document has been built before, so what is wrong with it has been told. `kept` is its dataset, if read already. */
export function survey(vseed: VSeed, kept?: Source): Survey {
  const report = new Report();
  const written = checkDocument(vseed, report);
  const chart = definitionOf(written.chartType, fullKit, report);
  const { tokens, config } = findTheme(written.options.theme, report);
  const options = mergeOptions(chart.defaults, mergeOptions(config[written.chartType], written.options));
  const language = resolveLanguage(options, intl.getLocale(), report);
  const source = kept ?? readDataset(written.dataset, report);
  const { dimensions = written.dimensions, measures = written.measures } =
    chart.adapt?.(written, { source, language, report }) ?? {};
  const document = { ...written, dimensions, measures };
  const declared = resolveFields(
    { ...document, measures: withFormats(document.measures) },
    withDeclaredNames(document, source),
    report,
    chart.withoutMeasure === 'count' ? language.words.count : undefined,
  );
  const { plan, fields } = planQuery(
    declared,
    { ...options, timeZone: language.timeZone },
    schemaOf(source),
    report,
  );
  const input = {
    features: fullKit.features,
    options,
    theme: resolveTheme(tokens, options),
    language,
    source,
    report,
  };
  return { document, chart, input, declared, fields, plan };
}

/** A tree of fields, with each leaf replaced by a list. */
export function withLeaves<Field extends Dimension | Measure>(
  fields: readonly Field[],
  replace: (leaf: Field) => Field[],
): Field[] {
  return fields.flatMap((field) =>
    field.children?.length
      ? { ...field, children: withLeaves(field.children as Field[], replace) }
      : replace(field),
  );
}

/** A resolved field as a document would declare it. */
export const declaring = <Field extends object>(field: Field): Field => ({
  ...field,
  path: undefined,
  groups: undefined,
});
