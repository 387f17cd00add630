import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import type { Plugin } from 'vite';

export const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const workerFile = 'src/sandbox/worker.generated.js';
const quickjs = '@jitl/quickjs-wasmfile-release-sync';
const bundledPackages = ['comlink', 'lodash', 'quickjs-emscripten-core', quickjs, 'remeda'];

async function bundle(entry: string, name?: string, define: Record<string, string> = {}): Promise<string> {
  const build = await rolldown({
    input: inProject(entry),
    platform: 'browser',
    transform: { define: { ...define, 'import.meta.url': '""' } },
    // The package's "sideEffects": false speaks of its entries, not of these scripts.
    plugins: [
      {
        name: 'keep-lockdown',
        transform: (_, id) => (id.endsWith('lockdown.ts') ? { moduleSideEffects: true } : null),
      },
    ],
  });
  const { output } = await build.generate({ format: 'iife', name, minify: true, codeSplitting: false });
  await build.close();
  return output[0].code;
}

/** One script that holds the worker, QuickJS and the text of the libraries that filters see. */
async function bundleWorker(): Promise<string> {
  const wasm = readFileSync(createRequire(import.meta.url).resolve(`${quickjs}/wasm`));
  const code = await bundle('src/sandbox/worker/main.ts', undefined, {
    GUEST_SOURCE: JSON.stringify(await bundle('src/sandbox/guest/main.ts', 'guest')),
    QUICKJS_BASE64: JSON.stringify(wasm.toString('base64')),
  });
  return `/*! Holds ${bundledPackages.join(', ')}. Licences: chartfold/dist/THIRD-PARTY-NOTICES.txt */\n${code}`;
}

export function licence(name: string): string {
  const read = (file: string): string => readFileSync(inProject(`node_modules/${name}/${file}`), 'utf8');
  if (existsSync(inProject(`node_modules/${name}/LICENSE`))) return read('LICENSE');
  // Remeda publishes no licence file.
  const { author, license, repository } = JSON.parse(read('package.json'));
  return `By ${author} (${repository.url}), under the ${license} licence, whose terms are given above.\n`;
}

function notices(): string {
  const sections = bundledPackages.map((name) => `===== ${name} =====\n\n${licence(name)}`);
  return [`${workerFile} holds code from these packages.\n`, ...sections].join('\n');
}

export function writeIfChanged(path: string, code: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === code) return;
  // Another process may be about to read it, so it must never be half written.
  writeFileSync(`${path}.${process.pid}`, code);
  renameSync(`${path}.${process.pid}`, path);
}

/** Writes the worker beside the source, where tests and dev servers find it. */
export function writeSandboxWorker(): Plugin {
  return {
    name: 'write-sandbox-worker',
    buildStart: async () => writeIfChanged(inProject(workerFile), await bundleWorker()),
  };
}

/** Adds the worker, and the licences of what it holds, to dist/. */
export function shipSandboxWorker(): Plugin {
  return {
    name: 'ship-sandbox-worker',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: workerFile, source: readFileSync(inProject(workerFile)) });
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source: notices() });
    },
  };
}
