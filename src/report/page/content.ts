import type { mapsOf } from '../../charts/map/registry.js';
import type { RegisteredTheme } from '../../document/themes.js';
import { readContent, writeContent } from '../../node/page/content.js';
import type { Question } from '../answers/question.js';
import type { Slots } from '../colors.js';
import type { Extract } from '../data/extract.js';
import type { Filter, KeyCells } from '../data/selection.js';
import type { Layout, Region } from '../model.js';
import type { Themes } from '../themes.js';

/** A chart, a table, some cards or a value that can be drawn again. Its element has its index as `data-part`. */
export interface Part {
  question: Question;
  /** Present where it follows the filters. Otherwise its document holds its rows. */
  extract?: Extract;
  slots?: Slots;
  /** The dimensions by which a click filters, each with its filter's field. */
  picks?: [id: string, field: string][];
}

/** What a report's page carries for its script. */
export interface Content {
  layout: Layout;
  region: Region;
  themes: Themes;
  /** Those that single charts name. */
  ownThemes: (readonly [string, RegisteredTheme])[];
  /** The registered maps that charts draw. */
  maps: ReturnType<typeof mapsOf>;
  filters: Filter[];
  parts: Part[];
}

/** Grains and columns are written once each, and parts name them by their places. */
interface Stored extends Omit<Content, 'parts'> {
  parts: (Omit<Part, 'extract'> & {
    extract?: Omit<Extract, 'grain' | 'cells'> & { grain: number; cells: number[] };
  })[];
  grains: { count: number; keys: [string, KeyCells][] }[];
  columns: (readonly unknown[])[];
}

export function packContent({ parts, ...rest }: Content): string {
  const extracts = parts.flatMap(({ extract }) => extract ?? []);
  const grains = [...new Set(extracts.map(({ grain }) => grain))];
  const columns = [...new Set(extracts.flatMap(({ cells }) => cells))];
  return writeContent<Stored>({
    ...rest,
    parts: parts.map(({ extract, ...part }) => ({
      ...part,
      extract: extract && {
        ...extract,
        grain: grains.indexOf(extract.grain),
        cells: extract.cells.map((cells) => columns.indexOf(cells)),
      },
    })),
    grains: grains.map(({ count, keys }) => ({ count, keys: [...keys] })),
    columns,
  });
}

export function unpackContent(json: string): Content {
  const { parts, grains: stored, columns, ...rest } = readContent<Stored>(json);
  const grains = stored.map(({ count, keys }) => ({ count, keys: new Map(keys) }));
  return {
    ...rest,
    parts: parts.map(({ extract, ...part }) => ({
      ...part,
      extract: extract && {
        ...extract,
        grain: grains[extract.grain],
        cells: extract.cells.map((place) => columns[place]),
      },
    })),
  };
}
