import type { Caption, Insets } from '../../../builders/model/index.js';
import type { Styling } from '../context.js';

export function resolveTitles({
  options,
  theme,
}: Styling): Record<'title' | 'subtitle' | 'source', Caption | undefined> {
  const caption = (
    text: string | undefined,
    color: string,
    fontSize: number,
    fontWeight: number,
  ): Caption | undefined => (text?.trim() ? { text, style: { color, fontSize, fontWeight } } : undefined);
  return {
    title: caption(options.title, theme.textPrimary, 17, 700),
    subtitle: caption(options.subtitle, theme.textSecondary, 13, 400),
    source: caption(options.source, theme.textSecondary, 11, 400),
  };
}

export function resolvePadding({ options: { regionPadding: padding = 0 } }: Styling): Insets {
  const all = typeof padding === 'number' ? padding : 0;
  const { top = all, right = all, bottom = all, left = all } = typeof padding === 'number' ? {} : padding;
  return { top, right, bottom, left };
}
