import { h } from '../../playground/src/ui/dom.js';
import { setUpSearch } from './search.js';
import './styles/index.css';

function drawChartsWhenNear(): void {
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
        observer.unobserve(target);
        void import('./live-chart.js').then(({ drawLive }) => drawLive(target as HTMLElement));
      }
    },
    { rootMargin: '400px' },
  );
  for (const figure of document.querySelectorAll('figure.chart')) observer.observe(figure);
}

function addCopyButtons(): void {
  for (const pre of document.querySelectorAll('.code pre')) {
    const copy = async (): Promise<void> => {
      button.textContent = await navigator.clipboard.writeText(pre.textContent).then(
        () => 'Copied',
        () => 'Not copied',
      );
      setTimeout(() => (button.textContent = 'Copy'), 1500);
    };
    const button = h('button', { class: 'copy', onclick: copy }, 'Copy');
    pre.after(button);
  }
}

function showPlaceInContents(): void {
  const contents = document.querySelector('#contents')!;
  const current = contents.querySelector<HTMLElement>('[aria-current]');
  const scroll = (): void => contents.scrollTo(0, (current?.offsetTop ?? 0) - contents.clientHeight / 2);
  scroll();
  contents.addEventListener('toggle', scroll);
}

drawChartsWhenNear();
// Only a secure page has a clipboard.
if (isSecureContext) addCopyButtons();
showPlaceInContents();
setUpSearch();
