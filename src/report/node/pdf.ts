import { execFile } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { quote, Report } from '../../diagnostics.js';

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'chrome',
  'microsoft-edge',
  'microsoft-edge-stable',
];
const ON_MAC = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);
const ON_WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

const ADVICE =
  'Install Chrome, Chromium or Edge (on Debian: "sudo apt-get install chromium"), or set CHROME_PATH to its executable. Or write HTML, and print that from any browser.';

const LONGEST_MS = 180_000;

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findBrowser(): string {
  const { CHROME_PATH, PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': older } = process.env;
  const usual = [
    ...PATH.split(delimiter)
      .filter(Boolean)
      .flatMap((folder) => COMMANDS.map((name) => join(folder, name))),
    ...ON_MAC,
    ...[PROGRAMFILES, older, LOCALAPPDATA].flatMap((folder) =>
      folder ? ON_WINDOWS.map((path) => join(folder, path)) : [],
    ),
  ];
  const problem = CHROME_PATH
    ? `CHROME_PATH is ${quote(CHROME_PATH)}, which cannot be run.`
    : 'A PDF is printed by a browser, and none was found.';
  return (
    (CHROME_PATH ? [CHROME_PATH] : usual).find(isExecutable) ??
    new Report().fail('missing-browser', '', `${problem} ${ADVICE}`)
  );
}

/** The time of printing is all that differs between two runs. Blanks of the same length keep the file's offsets. */
const undated = (pdf: Buffer): Buffer =>
  Buffer.from(
    pdf.toString('latin1').replace(/\/(?:Creation|Mod)Date \(D:[^)]*\)/g, (date) => ' '.repeat(date.length)),
    'latin1',
  );

/** Prints a page that has no script, in a profile of its own. */
export async function printPdf(html: string, browser: string): Promise<Uint8Array> {
  const folder = await mkdtemp(join(tmpdir(), 'chartfold-'));
  const [page, pdf] = [join(folder, 'report.html'), join(folder, 'report.pdf')];
  try {
    await writeFile(page, html);
    const flags = [
      ...['--headless', '--disable-gpu', '--no-first-run', '--disable-extensions', '--disable-sync'],
      ...['--disable-background-networking', '--disable-component-update'],
      ...['--no-pdf-header-footer', '--generate-pdf-document-outline', `--print-to-pdf=${pdf}`],
      `--user-data-dir=${join(folder, 'profile')}`,
      // The browser refuses to start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ];
    await promisify(execFile)(browser, [...flags, pathToFileURL(page).href], {
      timeout: LONGEST_MS,
      maxBuffer: Infinity,
    });
    return undated(await readFile(pdf));
  } catch (error) {
    const { stderr, killed, code } = error as { stderr?: string; killed?: boolean; code?: unknown };
    const cause = killed
      ? `It took over ${LONGEST_MS / 1000} seconds.`
      : code === 'ENOENT'
        ? 'It wrote no file.'
        : (stderr?.trim().split('\n').at(-1) ?? '');
    return new Report().fail(
      'not-printed',
      '',
      `${browser} did not print the report. ${cause} CHROME_PATH names another browser.`,
    );
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
