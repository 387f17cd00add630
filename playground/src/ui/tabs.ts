import { h } from './dom.js';

export interface Tab {
  name: string;
  panel: HTMLElement;
  /** Called each time that the tab is chosen. */
  onShow?(): void;
}

export function tabs(label: string, list: Tab[]): HTMLElement {
  const buttons = list.map(({ name, panel }, i) => {
    const id = name.toLowerCase().replaceAll(' ', '-');
    Object.assign(panel, { id: `panel-${id}`, role: 'tabpanel' });
    panel.setAttribute('aria-labelledby', `tab-${id}`);
    return h(
      'button',
      { role: 'tab', id: `tab-${id}`, 'aria-controls': panel.id, onclick: () => choose(i) },
      name,
    );
  });
  function choose(chosen: number): void {
    list.forEach(({ panel }, i) => {
      panel.hidden = i !== chosen;
      Object.assign(buttons[i], { ariaSelected: String(i === chosen), tabIndex: i === chosen ? 0 : -1 });
    });
    list[chosen].onShow?.();
  }
  choose(0);
  const bar = h('div', { role: 'tablist', 'aria-label': label }, ...buttons);
  moveWithArrows(bar, (button) => button.click());
  return h('section', { class: 'tabs', 'aria-label': label }, bar, ...list.map(({ panel }) => panel));
}

/** Lets the arrow keys, Home and End move the focus among the buttons of a group. */
export function moveWithArrows(group: HTMLElement, onMove?: (button: HTMLButtonElement) => void): void {
  group.addEventListener('keydown', (event) => {
    const buttons = [...group.querySelectorAll('button')];
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const places = {
      ArrowRight: at + 1,
      ArrowDown: at + 1,
      ArrowLeft: at - 1,
      ArrowUp: at - 1,
      Home: 0,
      End: -1,
    };
    if (at < 0 || !(event.key in places)) return;
    event.preventDefault();
    const next = buttons.at(places[event.key as keyof typeof places] % buttons.length)!;
    next.focus();
    onMove?.(next);
  });
}
