import type { Source } from '../../data/source.js';
import type { RowCondition, FilterEntry } from '../../document/types/selectors.js';
import type { VSeed } from '../../document/types/vseed.js';
import { parseFormula } from '../../query/formula.js';
import { namesOf } from '../../query/plan-query.js';
import { schemaOf } from '../../query/rows.js';
import { FormulaError } from '../../query/tokens.js';
import type { Addon, Live } from '../addon.js';
import { isSame } from '../same.js';
import { columnsOf } from './columns.js';
import { withFilter } from './filters.js';
import { type Group, join, leave, othersIn } from './group.js';
import { shareHover } from './shared-hover.js';
import { shareZoom } from './shared-zoom.js';
import { sharedBy } from './shared.js';

function reads({ field, formula }: RowCondition, source: Source): boolean {
  if (formula === undefined) return source.has(field as string);
  try {
    return !!parseFormula(formula, namesOf(schemaOf(source)));
  } catch (error) {
    if (error instanceof FormulaError) return false;
    throw error;
  }
}

/** A filter without its conditions on columns that some rows lack. */
function applicable(filter: readonly FilterEntry[], source: Source): FilterEntry[] {
  return filter.flatMap((entry): FilterEntry[] => {
    const { or } = entry as { or?: FilterEntry[][] };
    if (!or) return reads(entry as RowCondition, source) ? [entry] : [];
    const parts = or.map((part) => applicable(part, source));
    return parts.some(({ length }) => length === 0) ? [] : [{ or: parts }];
  });
}

/** The `link` setting: the chart is filtered by what the reader has chosen in the others, and tells them its own. */
export function attach(live: Live): Addon {
  const shared = sharedBy(live);
  let group: Group | undefined;
  /** The others' filters, and the chart's own document, as last compiled. */
  let applied: FilterEntry[] = [];
  let given: VSeed | undefined;
  const wanted = (): FilterEntry[] => othersIn(group, live).flatMap((other) => sharedBy(other).filter);
  const tell = (to: Group | undefined, isDone = true): void =>
    to?.members.forEach((refresh, member) => member !== live && refresh(isDone));

  function refresh(isDone: boolean): void {
    // A server is asked once, when the brush is let go.
    if ((isDone || !live.settings.query) && !isSame(applied, wanted())) live.redraw();
  }

  function regroup(key: string | symbol | undefined): void {
    const last = group;
    if (key === last?.key) return;
    if (last) leave(last, live);
    group = key === undefined ? undefined : join(key, live, refresh);
    [last, group].forEach((one) => tell(one));
    // Nothing could clear the selection of a chart that only its link made selectable.
    if (last && !group && !shared.isSelectable) shared.clearSelection?.();
  }

  shared.onNarrow = (isDone) => tell(group, isDone);
  live.signal.addEventListener('abort', () => {
    shared.clearSelection = undefined;
    regroup(undefined);
  });
  const page = live.stage.root.ownerDocument;
  page.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape' || !group) return;
      // An Escape in a menu or a dialog is meant for that.
      const isOurs = [...group.members.keys()].some(({ stage }) => event.composedPath().includes(stage.root));
      if (isOurs || event.target === page.body) shared.clearSelection?.();
    },
    { signal: live.signal },
  );

  return {
    async compile(vseed, next, signal) {
      if (signal.aborted) return undefined;
      regroup(live.settings.link || undefined);
      applied = wanted();
      const source = applied.length > 0 ? columnsOf(live, vseed) : undefined;
      const filter = source ? applicable(applied, source) : applied;
      shared.isNarrowed = filter.length > 0;
      const compiled = await next(withFilter(vseed, filter));
      const interaction = compiled?.model.interaction;
      if (interaction && given === live.compilation.vseed) interaction.continues = true;
      given = live.compilation.vseed;
      return compiled;
    },
    heard(name) {
      if (name === 'zoom') shareZoom(live, othersIn(group, live));
      else if (/^(pointer(over|out)|dimension(Hover|Leave))$/.test(name))
        shareHover(live, othersIn(group, live));
    },
  };
}
