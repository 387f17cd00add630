import { execFileSync } from 'node:child_process';
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, extname, join, sep, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium, type LaunchOptions } from 'playwright-core';
import type { InlineConfig } from 'vite';
import { oncePerRun } from './once.js';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const advice =
  'The browser tests need Chrome or Chromium. Install one (Debian: "sudo apt-get install chromium"; ' +
  'elsewhere: "npx playwright-core install --with-deps chromium"), or set CHROME_PATH to its executable.';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findChrome(): string | undefined {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH && !isExecutable(CHROME_PATH)) {
    throw new Error(`CHROME_PATH is "${CHROME_PATH}", which is not an executable file. ${advice}`);
  }
  const onPath = PATH.split(delimiter).flatMap((folder) => commands.map((name) => join(folder, name)));
  const onMac = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  return CHROME_PATH || [...onPath, onMac, chromium.executablePath()].find(isExecutable);
}

function installChrome(): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd: projectRoot, env, stdio: ['ignore', 'ignore', 'inherit'] });
  console.warn('No Chrome or Chromium found: installing one for the browser tests.');
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get', 'update');
    run('apt-get', 'install', '-y', '--no-install-recommends', 'chromium', 'fonts-liberation');
  } else {
    run('npx', 'playwright-core', 'install', '--no-shell', 'chromium');
  }
}

/** The browser's executable. Where there is none, one is installed first. */
export async function chromePath(): Promise<string> {
  if (!findChrome()) {
    await oncePerRun('chrome', installChrome).catch((cause) => {
      throw new Error(`Installing Chromium failed. ${advice}`, { cause });
    });
  }
  const path = findChrome();
  if (!path) throw new Error(advice);
  return path;
}

/** Call it in `beforeAll`, and close the browser in `afterAll`. */
export async function launchBrowser(options: LaunchOptions = {}): Promise<Browser> {
  return chromium.launch({ executablePath: await chromePath(), ...options });
}

export interface Site {
  /** Ends in a slash. */
  url: string;
  close(): Promise<void>;
}

const contentTypes: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** Serves files on a free loopback port, and lists the paths that were asked for. */
export async function serveFolder(
  folder: string,
  headers: Record<string, string> = {},
): Promise<Site & { requests: string[] }> {
  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1');
    requests.push(pathname);
    try {
      const file = join(resolve(folder), decodeURIComponent(pathname).replace(/\/$/, '/index.html'));
      if (!file.startsWith(resolve(folder) + sep)) throw new Error('Outside the folder');
      const body = await readFile(file);
      const type = contentTypes[extname(file)] ?? 'application/octet-stream';
      response.writeHead(200, { 'content-type': type, ...headers }).end(body);
    } catch {
      // Browsers ask for an icon by themselves, and log an error when it is missing.
      response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    requests,
    close: () => new Promise((closed) => server.close(() => closed()).closeAllConnections()),
  };
}

/** Serves the `index.html` in `root` with Vite's dev server, so a page can import the TypeScript source. */
export async function serveVite(root: string, config: InlineConfig = {}): Promise<Site> {
  const { createServer, mergeConfig } = await import('vite');
  // Test files run in parallel, and servers that share a cache invalidate each other's.
  const cacheDir = await mkdtemp(join(tmpdir(), 'chartfold-vite-'));
  const defaults: InlineConfig = {
    root,
    cacheDir,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null },
  };
  const server = await (await createServer(mergeConfig(defaults, config))).listen();
  return {
    url: server.resolvedUrls!.local[0],
    async close() {
      await server.close();
      await rm(cacheDir, { recursive: true, force: true });
    },
  };
}
