import type { Ui } from './ui.js';
import { create, FILL } from './nodes.js';

/** What is shown in place of a chart that cannot be drawn. */
export function errorMessage(message: string, { theme, say }: Ui): HTMLElement {
  const alert = create(
    'div',
    { ...FILL, display: 'flex', padding: '16px', overflow: 'auto', fontFamily: theme.fontFamily },
    { role: 'alert', tabindex: '0' },
  );
  const box = create('div', {
    margin: 'auto',
    maxWidth: '56ch',
    paddingLeft: '12px',
    borderLeft: `3px solid ${theme.negativeColor}`,
    fontSize: '13px',
    lineHeight: '1.5',
    color: theme.textSecondary,
    whiteSpace: 'pre-wrap',
    overflowWrap: 'anywhere',
  });
  const heading = create('div', { fontSize: '14px', fontWeight: '600', color: theme.textPrimary });
  heading.textContent = say('failed');
  box.append(heading, message);
  alert.append(box);
  return alert;
}
