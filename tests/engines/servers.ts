import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';

export const PASSWORD = 'open/sesame-7';

export interface Server {
  port: number;
  stop(): Promise<void>;
}

/** Keeps the installs from one run to the next. */
const installs = process.env.CHARTFOLD_ENGINES ?? join(tmpdir(), `chartfold-engines-${userInfo().uid}`);
const isRoot = process.getuid?.() === 0;
const NOBODY = { uid: 65534, gid: 65534 };

const run = (command: string, args: string[], options: object): string =>
  execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', ...options });

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

function programsIn(root: string): string | undefined {
  const versions = join(root, 'usr/lib/postgresql');
  const folders = existsSync(versions)
    ? readdirSync(versions).map((version) => join(versions, version, 'bin'))
    : [];
  return folders.findLast((folder) => existsSync(join(folder, 'initdb')));
}

/** Unpacks Debian's packages into a folder, with package lists of its own, which takes no root and starts no service. */
function unpackPostgres(folder: string): void {
  for (const part of ['lists/partial', 'cache/archives/partial'])
    mkdirSync(join(folder, part), { recursive: true });
  const settings = [`Dir::State::Lists=${folder}/lists`, `Dir::Cache=${folder}/cache`, 'Debug::NoLocking=1'];
  const apt = (program: string, ...args: string[]) =>
    run(program, [...settings.flatMap((one) => ['-o', one]), ...args], { cwd: folder });
  apt('apt-get', 'update');
  const [server] = /postgresql-\d+/.exec(apt('apt-cache', 'depends', 'postgresql'))!;
  apt('apt-get', 'install', '--yes', '--download-only', '--reinstall', '--no-install-recommends', server);
  const archives = join(folder, 'cache/archives');
  for (const file of readdirSync(archives).filter((name) => name.endsWith('.deb')))
    run('dpkg-deb', ['--extract', join(archives, file), folder], {});
}

export async function startPostgres(): Promise<Server> {
  const unpacked = join(installs, 'postgres');
  if (!programsIn(unpacked) && !programsIn('/')) unpackPostgres(unpacked);
  const programs = programsIn(unpacked) ?? programsIn('/')!;
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'chartfold-postgres-')), await freePort()];
  writeFileSync(join(folder, 'password'), PASSWORD);
  // PostgreSQL refuses to run as root.
  if (isRoot) chownSync(folder, NOBODY.uid, NOBODY.gid);
  const libraries = ['x86_64', 'aarch64'].map((machine) => join(unpacked, `usr/lib/${machine}-linux-gnu`));
  const options = {
    ...(isRoot && NOBODY),
    cwd: folder,
    env: { LD_LIBRARY_PATH: libraries.join(':'), LC_ALL: 'C.UTF-8' },
  };
  run(
    join(programs, 'initdb'),
    ['-D', 'data', '-U', 'charts', '--pwfile=password', '--auth=scram-sha-256', '--no-sync'],
    options,
  );
  const settings = [
    `port=${port}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    'fsync=off',
    'jit=off',
    'timezone=Pacific/Auckland',
  ];
  const control = (...args: string[]) =>
    run(join(programs, 'pg_ctl'), ['-D', 'data', '--wait', ...args], options);
  control('-l', 'log', '-t', '300', '-o', settings.map((one) => `-c ${one}`).join(' '), 'start');
  return {
    port,
    async stop() {
      control('-m', 'immediate', 'stop');
      rmSync(folder, { recursive: true });
    },
  };
}

export async function startClickHouse(): Promise<Server> {
  const installed = join(installs, 'chdb');
  if (!existsSync(join(installed, 'node_modules/.package-lock.json'))) {
    mkdirSync(installed, { recursive: true });
    writeFileSync(join(installed, 'package.json'), '{ "private": true }');
    run(
      'npm',
      ['install', '--prefix', installed, '--no-audit', '--no-fund', '--ignore-scripts', 'chdb@3.4.0'],
      { cwd: installed },
    );
  }
  const folder = mkdtempSync(join(tmpdir(), 'chartfold-clickhouse-'));
  const front = spawn(
    process.execPath,
    [join(import.meta.dirname, 'clickhouse-front.js'), installed, folder, PASSWORD],
    {
      stdio: ['pipe', 'pipe', 'inherit'],
      env: { ...process.env, TZ: 'Pacific/Auckland', UV_THREADPOOL_SIZE: '8' },
    },
  );
  const ended = once(front, 'exit');
  const [line] = await Promise.race([
    once(front.stdout, 'data'),
    ended.then(() => Promise.reject(new Error('The front has ended.'))),
  ]);
  return {
    port: Number(line),
    async stop() {
      front.stdin.end();
      await ended;
      rmSync(folder, { recursive: true });
    },
  };
}
