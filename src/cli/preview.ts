import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { escapeHtml } from '../../builders/shared/tooltip-html.js';
import { ChartfoldError } from '../diagnostics.js';
import type { Files } from '../report/node/files.js';
import { renderFrom } from '../report/node/render.js';
import { fail, failOnFile, lineOf, tell } from './messages.js';
import { print } from './output.js';
import { openReport, type ReportFlags } from './report.js';

export interface PreviewFlags extends ReportFlags {
  port?: number;
}

const [HOST, USUAL_PORT] = ['127.0.0.1', 4173];

/** Files are looked at, not watched, which also sees an editor replace one, and a missing one appear. */
const LOOK_MS = 150;

/** The scroll is kept for the tab, so it outlasts a version that is too broken to be as long. */
const reloader = (version: string, isWhole: boolean): string => `<script>{
history.scrollRestoration = 'manual';
if (${isWhole}) {
  const kept = sessionStorage.getItem('scroll');
  if (kept) scrollTo(0, Number(kept));
  addEventListener('pagehide', () => sessionStorage.setItem('scroll', scrollY));
}
new EventSource('/changes').onmessage = ({ data }) => data !== '${version}' && location.reload();
}</script>`;

const stampOf = (file: string): Promise<string> =>
  stat(file).then(
    ({ mtimeMs, ctimeMs, size }) => `${mtimeMs} ${ctimeMs} ${size}`,
    () => '',
  );

class Preview {
  #page = '';
  #version = '';
  /** What each file was like when it was read. */
  #stamps = new Map<string, string>();
  readonly #listeners = new Set<ServerResponse>();

  constructor(
    private readonly path: string,
    private readonly flags: PreviewFlags,
  ) {}

  async build(): Promise<void> {
    const { path, flags } = this;
    const [start, own] = [Date.now(), await stampOf(path)];
    let html: string;
    let isWhole = true;
    let files: Files | undefined;
    try {
      const opened = await openReport(path, flags);
      files = opened.files;
      html = (await renderFrom(files, opened.text, {
        ...opened.options,
        onDiagnostic: (one) => tell([one]),
      })) as string;
    } catch (error) {
      if (!(error instanceof ChartfoldError)) throw error;
      tell(error.diagnostics);
      const message = escapeHtml(error.diagnostics.map(lineOf).join(''));
      html = `<!doctype html><meta charset="utf-8"><title>${escapeHtml(path)}</title><body><pre role="alert" style="margin:3em;white-space:pre-wrap">${message}</pre></body>`;
      isWhole = false;
    }
    this.#stamps = new Map([[path, own]]);
    for (const file of files?.asked ?? []) {
      const stamp = await stampOf(file);
      // One that was written while it was being read is read again.
      const isFresh = parseFloat(stamp) > start && parseFloat(stamp) <= Date.now();
      this.#stamps.set(file, isFresh ? 'changed' : stamp);
    }
    this.#version = String(performance.timeOrigin + performance.now());
    const end = html.lastIndexOf('</body>');
    this.#page =
      html.slice(0, end).replace("connect-src 'none'", "connect-src 'self'") +
      reloader(this.#version, isWhole) +
      html.slice(end);
    this.#listeners.forEach((listener) => this.#tell(listener));
  }

  async hasChanged(): Promise<boolean> {
    const changes = await Promise.all(
      [...this.#stamps].map(async ([file, stamp]) => (await stampOf(file)) !== stamp),
    );
    return changes.includes(true);
  }

  #tell(listener: ServerResponse): void {
    listener.write(`data: ${this.#version}\n\n`);
  }

  /** It serves the page alone, and no file. */
  readonly server = createServer(({ url = '', headers: { host = '' } }, response) => {
    // Another site could point a name of its own at this computer, and so read the report.
    if (!/^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i.test(host)) return void response.writeHead(403).end();
    const [path] = url.split('?');
    if (path === '/')
      return void response
        .writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' })
        .end(this.#page);
    if (path !== '/changes') return void response.writeHead(404).end();
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    response.on('close', () => this.#listeners.delete(response));
    this.#listeners.add(response);
    this.#tell(response);
  });
}

async function listen(server: Server, port: number | undefined, tried = port ?? USUAL_PORT): Promise<number> {
  try {
    await once(server.listen(tried, HOST), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (port === undefined && tried !== 0) return listen(server, port, 0);
    return fail(
      'port',
      '--port',
      code === 'EADDRINUSE' ? `${tried} is in use. Name another, or 0 for any.` : message,
    );
  }
}

/** Runs until the process is ended. */
export async function preview(path: string, flags: PreviewFlags): Promise<void> {
  if (path === '-') fail('usage', '', 'A preview follows a file, so it cannot read standard input.');
  await stat(path).catch((error) => failOnFile(error, 'unreadable-file', path));
  const own = new Preview(path, flags);
  await own.build();
  await print(`Previewing ${path} at http://${HOST}:${await listen(own.server, flags.port)}/\n`);
  for (;;) {
    await pause(LOOK_MS);
    if (await own.hasChanged()) await own.build();
  }
}
