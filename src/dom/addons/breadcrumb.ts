import type { Live } from '../addon.js';
import { create } from '../nodes.js';
import { sharedBy } from './shared.js';
import { say } from './words.js';

/** The values that a drill has opened. Each but the last is a button that goes back to it. */
export class Breadcrumb {
  readonly #element = create(
    'div',
    { display: 'flex', flexWrap: 'wrap', alignItems: 'center', minWidth: '0', overflowWrap: 'anywhere' },
    { role: 'group' },
  );
  #shown = '';

  constructor(
    private readonly live: Live,
    private readonly back: (length: number) => void,
  ) {}

  show(texts: readonly string[]): void {
    const [{ live }, element] = [this, this.#element];
    const ui = live.ui();
    const { textPrimary, textSecondary, fontFamily } = ui.theme;
    const shown = JSON.stringify([texts, textPrimary, fontFamily, ui.language.locale]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    // The button that was pressed is about to go.
    if (element.matches(':focus-within'))
      live.stage.root.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
    Object.assign(element.style, { font: `13px/24px ${fontFamily}`, color: textSecondary });
    element.ariaLabel = say('levels', ui);
    const crumbs = [say('all', ui), ...texts].flatMap((text, length) => {
      if (length === texts.length) {
        const current = create(
          'span',
          { padding: '0 6px', fontWeight: '600', color: textPrimary },
          { 'aria-current': 'true' },
        );
        current.textContent = text;
        return current;
      }
      const button = create(
        'button',
        {
          padding: '0 6px',
          border: '0',
          background: 'none',
          font: 'inherit',
          color: 'inherit',
          textDecoration: 'underline',
          cursor: 'pointer',
        },
        { type: 'button' },
      );
      const arrow = create('span', {}, { 'aria-hidden': 'true' });
      [button.textContent, arrow.textContent] = [text, '›'];
      button.onclick = () => this.back(length);
      return [button, arrow];
    });
    element.replaceChildren(...crumbs);
    sharedBy(live).place(element, texts.length > 0 ? 'prepend' : undefined);
  }
}
