import type { Theme } from '../../document/types/theme.js';
import type { VSeed } from '../../document/types/vseed.js';

/** What an exported page carries for its script. */
export interface PageContent {
  vseed: VSeed;
  /** The document's theme, as it was registered where the page was made. */
  theme?: Theme;
}

const DATE = '$chartfold.date';

/** JSON that cannot end its `<script>`, and that keeps dates apart from text. */
export function writeContent(content: PageContent): string {
  return JSON.stringify(content, function (this: Record<string, unknown>, key, value: unknown) {
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    return this[key] instanceof Date && value ? { [DATE]: value } : value;
  }).replaceAll('<', '\\u003c');
}

export function readContent(json: string): PageContent {
  const revive = (_: string, value: Record<string, string> | null): unknown =>
    value?.[DATE] ? new Date(value[DATE]) : value;
  return JSON.parse(json, json.includes(DATE) ? revive : undefined) as PageContent;
}
