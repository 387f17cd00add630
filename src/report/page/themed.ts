import { themeRegistry } from '../../document/themes.js';
import type { Dataset } from '../../document/types/dataset.js';
import type { VSeed } from '../../document/types/vseed.js';
import { withSlots } from '../colors.js';
import type { Scheme } from '../themes.js';
import type { Place } from './view.js';

/** A part's document with its rows, in the page's theme. */
export function documentOf(
  { part: { question, slots }, content }: Place,
  dataset: Dataset | undefined,
  scheme: Scheme,
): VSeed {
  const { document } = question as { document: VSeed };
  const [name, theme] = [`report ${scheme}`, content.themes[scheme]];
  for (const [own, registered] of [...content.ownThemes, [name, theme] as const])
    themeRegistry.set(own, registered);
  return {
    ...withSlots(document, slots, theme.tokens.colorScheme),
    theme: document.theme ?? name,
    dataset: dataset ?? document.dataset,
  } as VSeed;
}
