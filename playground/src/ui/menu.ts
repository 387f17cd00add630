import { h } from './dom.js';
import { icon } from './icons.js';
import { moveWithArrows } from './tabs.js';

export interface MenuItem {
  name: string;
  note?: string;
  /** Present on an item that is one of several choices. */
  checked?: boolean;
  run(): void;
}

/** Opens a menu beside a button. Its groups are given by their headings; an empty heading is not shown. */
export function openMenu(anchor: HTMLElement, groups: Record<string, MenuItem[]>): void {
  const item = ({ name, note, checked, run }: MenuItem): HTMLElement => {
    const onclick = (): void => {
      menu.hidePopover();
      run();
    };
    const role = checked === undefined ? 'menuitem' : 'menuitemradio';
    const detail = checked ? icon('check') : note && h('small', {}, note);
    return h('button', { role, 'aria-checked': checked, tabindex: -1, onclick }, name, detail);
  };
  const sections = Object.entries(groups)
    .filter(([, items]) => items.length > 0)
    .map(([heading, items]) =>
      h(
        'div',
        { role: 'group', 'aria-label': heading || undefined, 'data-heading': heading || undefined },
        ...items.map(item),
      ),
    );
  const menu = h(
    'div',
    { class: 'menu', role: 'menu', popover: 'auto', 'aria-label': anchor.textContent },
    ...sections,
  );
  menu.addEventListener('beforetoggle', ({ newState }) => {
    anchor.ariaExpanded = String(newState === 'open');
    if (newState === 'open') return;
    if (menu.contains(document.activeElement)) anchor.focus();
    queueMicrotask(() => menu.remove());
  });
  menu.addEventListener('keydown', ({ key }) => key === 'Tab' && menu.hidePopover());
  moveWithArrows(menu);
  anchor.closest('main, header')!.append(menu);
  menu.showPopover();

  const { left, bottom } = anchor.getBoundingClientRect();
  const within = (start: number, room: number): string => `${Math.max(8, Math.min(start, room - 8))}px`;
  menu.style.left = within(left, innerWidth - menu.offsetWidth);
  menu.style.top = within(bottom + 6, innerHeight - menu.offsetHeight);
  menu.querySelector('button')!.focus();
}
