import type { Chrome } from './chrome.js';
import { create, FILL } from './nodes.js';

/** What is shown in place of a chart that cannot be drawn. */
export function errorMessage(message: string, { look, say }: Chrome): HTMLElement {
  const alert = create(
    'div',
    { ...FILL, display: 'flex', padding: '16px', overflow: 'auto', fontFamily: look.fontFamily },
    { role: 'alert', tabindex: '0' },
  );
  const box = create('div', {
    margin: 'auto',
    maxWidth: '56ch',
    paddingLeft: '12px',
    borderLeft: `3px solid ${look.negativeColor}`,
    fontSize: '13px',
    lineHeight: '1.5',
    color: look.textSecondary,
    whiteSpace: 'pre-wrap',
    overflowWrap: 'anywhere',
  });
  const heading = create('div', { fontSize: '14px', fontWeight: '600', color: look.textPrimary });
  heading.textContent = say('failed');
  box.append(heading, message);
  alert.append(box);
  return alert;
}
