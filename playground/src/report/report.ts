import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { codeBasics, replaceText, typed } from '../editor/code.js';
import { segments } from '../ui/controls.js';
import { fill, h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { openMenu } from '../ui/menu.js';
import { announce, attempt } from '../ui/toast.js';
import { buildReport, type Finding } from './build.js';
import { addFile, files, removeFile } from './files.js';
import { reportLanguage } from './language.js';
import { preview } from './preview.js';
import { reportOn, starts } from './starts.js';
import { storedFiles, storedText, storeText } from './storage.js';

const PAUSE_MS = 400;
const IS_REPORT = /\.(?:md|mdv|markdown)$/i;
const IS_DATA = /\.(?:csv|tsv|json|jsonl|ndjson|xlsx|parquet|arrow|feather|gz)$/i;

function download(name: string, content: string, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function showFindings(findings: Finding[], view: EditorView, list: HTMLElement): void {
  const lineAt = (line: number) => view.state.doc.line(Math.min(line, view.state.doc.lines));
  const goTo = (line: number): void => {
    view.dispatch({ selection: { anchor: lineAt(line).from }, scrollIntoView: true });
    view.focus();
  };
  const underlines = findings.map(({ severity, message, line }) => ({
    from: lineAt(line).from,
    to: lineAt(line).to,
    severity,
    message,
  }));
  view.dispatch(setDiagnostics(view.state, underlines));
  const notes = findings.map(({ severity, message, line }) =>
    h(
      'li',
      { class: severity },
      icon(severity),
      h('p', {}, h('button', { class: 'link', onclick: () => goTo(line) }, `Line ${line}`), ` ${message}`),
    ),
  );
  fill(
    list,
    ...notes,
    notes.length === 0 &&
      h('li', { class: 'calm' }, icon('check'), h('p', {}, 'Nothing was skipped or changed.')),
  );
}

function fileList(): HTMLElement {
  const list = h('ul', { class: 'files', 'aria-label': 'Files' });
  files.watch((all) => {
    const item = (file: File): HTMLElement => {
      const onclick = (): void => {
        removeFile(file.name);
        announce(`Removed “${file.name}”.`, () => addFile(file));
      };
      return h(
        'li',
        {},
        file.name,
        h('button', { 'aria-label': `Remove ${file.name}`, onclick }, icon('close')),
      );
    };
    fill(list, ...[...all.values()].map(item));
    list.hidden = all.size === 0;
  });
  return list;
}

/** The page on which a report is written beside its preview. */
export async function report(): Promise<HTMLElement> {
  let stored: string | undefined;
  await attempt('Your last report could not be restored.', async () => {
    stored = storedText();
    files.value = new Map((await storedFiles()).map((file) => [file.name, file]));
  });
  const [code, notes, pages] = [h('div', { class: 'code' }), h('ul'), preview()];
  let isOwn = stored !== undefined;
  let timer: number | undefined;
  let building = Promise.resolve();
  let version = 0;

  const view = new EditorView({
    parent: code,
    doc: stored ?? (await starts.Article()),
    extensions: [codeBasics('Report'), reportLanguage, typed(() => changed(true, PAUSE_MS))],
  });
  const text = (): string => view.state.doc.toString();

  /** Builds take turns, and one that a later edit has overtaken is not shown. */
  function rebuild(delay: number): void {
    const own = ++version;
    pages.element.ariaBusy = 'true';
    const build = async (): Promise<void> => {
      const built = own === version && (await buildReport(text()));
      if (!built || own !== version) return;
      showFindings(built.findings, view, notes);
      if (built.page) await pages.show(built.page);
      pages.element.ariaBusy = String(own !== version);
    };
    clearTimeout(timer);
    timer = window.setTimeout(() => (building = building.then(build)), delay);
  }

  function changed(byUser: boolean, delay: number): void {
    isOwn = byUser;
    void attempt('A reload would lose this report.', () => storeText(text()));
    rebuild(delay);
  }

  function open(name: string, next: string, byUser = false): void {
    const last = text();
    if (isOwn)
      announce(`Opened “${name}” in place of your report.`, () => ((isOwn = false), open('', last, true)));
    replaceText(view, next);
    changed(byUser, 0);
  }

  /** A report replaces the text. Data that the text does not name starts a report, unless that would replace the user's own. */
  async function take(given: File[]): Promise<void> {
    const written = given.find(({ name }) => IS_REPORT.test(name));
    for (const file of given) if (file !== written) addFile(file);
    if (written) return open(written.name, (await written.text()).replace(/\r\n?/g, '\n'), true);
    const unnamed = given.find(({ name }) => IS_DATA.test(name) && !text().includes(name));
    if (unnamed && isOwn) announce(`Added “${unnamed.name}”. Name it under “data” in the front matter.`);
    else if (unnamed) open(unnamed.name, await reportOn(unnamed));
  }

  const takeAll = (list: FileList | null | undefined): void => {
    const given = [...(list ?? [])];
    void attempt('The files could not be opened.', () => take(given));
  };
  const input = h('input', { type: 'file', hidden: true, multiple: true });
  input.addEventListener('change', () => {
    takeAll(input.files);
    input.value = '';
  });
  // It captures, or the editor would take the file in as text.
  addEventListener(
    'drop',
    (event) => {
      if (document.body.dataset.page !== 'report' || !event.dataTransfer?.files.length) return;
      event.preventDefault();
      event.stopPropagation();
      takeAll(event.dataTransfer.files);
    },
    { capture: true },
  );

  const menuButton = (name: string, items: Parameters<typeof openMenu>[1][string]): HTMLElement => {
    const button = h(
      'button',
      { class: 'button', 'aria-haspopup': 'menu', onclick: () => openMenu(button, { '': items }) },
      name,
    );
    return button;
  };
  const savePage = async (): Promise<void> => {
    const { page, findings } = await buildReport(text());
    if (!page) throw new Error(findings.at(-1)!.message);
    download('report.html', page, 'text/html');
  };
  const size = segments('Width', { wide: 'Wide', phone: 'Phone' }, (name) => {
    size.show(name);
    pages.element.dataset.size = name;
  });
  size.show('wide');
  const tools = h(
    'div',
    { class: 'toolbar' },
    h('h1', {}, 'Report'),
    menuButton(
      'Start from',
      Object.entries(starts).map(([name, start]) => ({
        name,
        run: () => void attempt(`“${name}” could not be opened.`, async () => open(name, await start())),
      })),
    ),
    h('button', { class: 'button', onclick: () => input.click() }, 'Add files'),
    input,
    menuButton('Download', [
      { name: 'Page', note: '.html', run: () => void attempt('The download failed.', savePage) },
      { name: 'Markdown', note: '.md', run: () => download('report.md', text(), 'text/markdown') },
    ]),
    size.element,
  );
  files.watch(() => rebuild(0));
  const log = h(
    'div',
    { class: 'notes', role: 'log', 'aria-label': 'Notes on the report', tabindex: 0 },
    notes,
  );
  return h(
    'div',
    { class: 'report' },
    h('div', { class: 'writing' }, tools, fileList(), code, log),
    pages.element,
  );
}
