import type { Aggregation, Expression } from '../../query/plan.js';

/**
 * A figure as a formula over grouped rows. `store` gives the column that holds an aggregation of each group.
 * Undefined where the groups' figures do not give that of several together, as with a median, unless `restate` knows a way.
 */
export function formulaOfParts(
  figure: Expression,
  store: (part: Aggregation) => string,
  restate?: (whole: Aggregation) => string | undefined,
): string | undefined {
  if (figure.kind === 'literal') return JSON.stringify(figure.value);
  if (figure.kind === 'column') return undefined;
  if (figure.kind === 'aggregate') {
    const over = (name: Aggregation['name'], combined: string = name): string =>
      `${combined}([${store({ ...figure, name })}])`;
    const { name } = figure;
    if (name === 'mean') return `(${over('sum')} / ${over('count', 'sum')})`;
    if (name === 'count') return over(name, 'sum');
    return name === 'sum' || name === 'min' || name === 'max' ? over(name) : restate?.(figure);
  }
  const { name } = figure;
  const inputs = figure.inputs.map((input) => formulaOfParts(input, store, restate));
  if (inputs.includes(undefined)) return undefined;
  if (name === 'negate' || name === 'not') return `(${name === 'not' ? 'not ' : '-'}${inputs[0]})`;
  return /^(?:and|or|\W+)$/.test(name) ? `(${inputs.join(` ${name} `)})` : `${name}(${inputs.join(', ')})`;
}
