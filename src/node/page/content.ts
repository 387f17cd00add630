import type { Region } from '../../charts/map/registry.js';
import type { Theme } from '../../document/types/theme.js';
import type { VSeed } from '../../document/types/vseed.js';
import { limits } from '../../limits.js';

/** What an exported page carries for its script. */
export interface PageContent {
  vseed: VSeed;
  /** The document's theme, as it was registered where the page was made. */
  theme?: Theme;
  /** The registered map that it draws. */
  maps?: [name: string, regions: Region[]][];
}

/** A group of fields is an object and a list, and nothing else that is drawn goes as deep. */
const DEEPEST = limits.depth * 2 + 8;
const DATE = '$chartfold.date';

/** JSON that cannot end its `<script>`, that keeps dates apart from text, and that has an end whatever it is given. */
export function writeContent<Content extends object = PageContent>(content: Content): string {
  const ancestors: unknown[] = [];
  return JSON.stringify(content, function (this: Record<string, unknown>, key, value: unknown) {
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    if (this[key] instanceof Date && value) return { [DATE]: value };
    if (typeof value !== 'object' || value === null) return value;
    ancestors.length = ancestors.indexOf(this) + 1;
    if (ancestors.length > DEEPEST || ancestors.includes(value)) return '(object)';
    ancestors.push(value);
    return value;
  }).replaceAll('<', '\\u003c');
}

export function readContent<Content = PageContent>(json: string): Content {
  const revive = (_: string, value: Record<string, string> | null): unknown =>
    value?.[DATE] ? new Date(value[DATE]) : value;
  return JSON.parse(json, json.includes(DATE) ? revive : undefined) as Content;
}
