// ClickHouse's engine, from the package `chdb`, behind as much of its HTTP interface as @clickhouse/client needs.
// Usage: node clickhouse-front.js FOLDER_WITH_CHDB DATA_FOLDER PASSWORD. It prints its port.
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

const [installed, folder, password] = process.argv.slice(2);
const { Session } = createRequire(join(installed, 'package.json'))('chdb');

/** Sessions on one folder share an engine. Each is busy with one statement at a time. */
const idle = { 0: [], 1: [] };

/** chdb escapes a value itself, and the client has done that already. */
const unescaped = (value) =>
  value.replace(/\\(.)/g, (_, sign) => ({ t: '\t', n: '\n', r: '\r' })[sign] ?? sign);

const listIn = (written) =>
  Array.from(written.slice(1, -1).matchAll(/'((?:\\.|[^'])*)'|[^,]+/g), ([number, quoted]) =>
    quoted === undefined ? Number(number) : unescaped(quoted),
  );

async function answer(request) {
  const { searchParams } = new URL(request.url, 'http://127.0.0.1');
  const given = Buffer.from(request.headers.authorization?.slice('Basic '.length) ?? '', 'base64').toString();
  if (given !== `default:${password}`)
    throw new Error('Code: 516. DB::Exception: Authentication failed. (AUTHENTICATION_FAILED)');
  const [sql, format] = [await text(request), searchParams.get('default_format') ?? 'TabSeparated'];
  const parameters = [...sql.matchAll(/\{(\w+):(Array)?/g)].flatMap(([, name, isList]) => {
    const written = searchParams.get(`param_${name}`);
    return written === null ? [] : [[name, isList ? listIn(written) : unescaped(written)]];
  });
  const readonly = searchParams.get('readonly') ?? '0';
  let session = idle[readonly].pop();
  if (!session) (session = new Session(folder)).query(`SET readonly = ${readonly}`);
  try {
    // chdb gives a statement an id of its own, so the client's goes along in a comment, for KILL QUERY to find.
    const isKill = sql.startsWith('KILL QUERY WHERE query_id = ');
    const own = isKill
      ? `KILL QUERY WHERE position(query, concat('id ', '${searchParams.get('param_id')}')) > 0`
      : sql.replace(/^(?=SELECT)/, `/* id ${searchParams.get('query_id')} */ `);
    // It runs statements that have parameters one after another, which a KILL cannot wait for.
    const result = await (isKill || parameters.length === 0
      ? session.queryAsync(own, { format })
      : session.queryBindAsync(own, Object.fromEntries(parameters), { format }));
    idle[readonly].push(session);
    return result.bytes();
  } catch (error) {
    // A statement that fails stays in the list of processes for as long as its session is open.
    session.close();
    throw error;
  }
}

const server = createServer((request, response) =>
  answer(request).then(
    (bytes) => response.end(bytes),
    (error) => response.writeHead(500).end(error.message),
  ),
).listen(0, '127.0.0.1', () => console.log(server.address().port));

// The test that started it has ended, in whatever way.
process.stdin.resume().on('end', () => process.kill(process.pid, 'SIGKILL'));
