import { type Serializing, literalHtml, type Part, partsOf, takeFormatter } from './parts.js';

/** A legend with no formatter shows the names themselves, so a series is renamed to its shortened entry. */
export function serializeLegends(option: Part, { lose }: Serializing): void {
  const legends = partsOf(option.legend);
  const taken = new Set(legends.flatMap(({ data }) => partsOf(data).map(({ name }) => name)));
  const renamed = new Map<unknown, string>();
  for (const legend of legends) {
    const [format, explain] = [takeFormatter(legend), takeFormatter(legend.tooltip)];
    for (const entry of partsOf(legend.data)) {
      const name = String(entry.name);
      if (explain) entry.tooltip = { formatter: literalHtml(explain({ name })) };
      let text = format?.(name) ?? name;
      if (text === name.replace(/[\u200b\u200c]+$/, '') || text === name) continue;
      while (taken.has(text)) text += '\u200b';
      taken.add(text);
      renamed.set(name, (entry.name = text));
    }
    if (legend.selected)
      legend.selected = Object.fromEntries(
        Object.entries(legend.selected).map(([name, on]) => [renamed.get(name) ?? name, on]),
      );
  }
  if (renamed.size > 0) {
    for (const series of partsOf(option.series)) {
      const entries = partsOf(
        series.type === 'pie' || series.type === 'funnel' ? series.data : series.categories,
      );
      for (const part of [series, ...entries]) part.name = renamed.get(part.name) ?? part.name;
    }
  }
  for (const ramp of partsOf(option.visualMap)) {
    if (!takeFormatter(ramp) || !ramp.calculable) continue;
    ramp.precision = Number(ramp.max) - Number(ramp.min) >= 100 ? 0 : 2;
    lose('warning', 'legend', "The handles of the colour ramp show numbers without the measure's format.");
  }
}
