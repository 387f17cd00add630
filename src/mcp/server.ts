import { realpath, stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { CallToolResult, ClientCapabilities, ServerContext } from '@modelcontextprotocol/server';
import { fail, failOnFile } from '../cli/messages.js';
import { quote } from '../diagnostics.js';
import type { Entries } from '../document/conform.js';
import { type Answer, failureOf } from './call.js';
import { Outputs } from './outputs.js';
import { Runner } from './runner.js';
import { CLIENT_CAPABILITIES_META_KEY, ProtocolError, ProtocolErrorCode, Server, serveStdio } from './sdk.js';
import { checkArguments, INSTRUCTIONS, type OwnTool, toolsFor, VIEW_URI } from './tools.js';
import { viewPage } from './view/page.js';

export interface ServerFlags {
  root?: string;
  database?: string;
  /** For each call, in seconds. */
  timeout?: number;
}

/** Under the minute after which the SDK's client gives up, so that the model learns why. */
const SECONDS = 50;
const LONGEST = 86_400;
const APPS = 'io.modelcontextprotocol/ui';
const VIEW = { uri: VIEW_URI, mimeType: 'text/html;profile=mcp-app', _meta: { ui: { prefersBorder: true } } };

type CallTool = (tool: OwnTool, given: Entries, signal: AbortSignal) => Promise<Answer>;

/** Serves MCP on standard input and output, until the input ends. */
export async function serve(flags: ServerFlags): Promise<void> {
  const { root: named = '.', timeout = SECONDS } = flags;
  const address = flags.database ?? (process.env.CHARTFOLD_DATABASE || undefined);
  // The worker's current folder is the root.
  const database = address && !address.includes('://') ? resolve(address) : address;
  const seconds = Math.min(timeout, LONGEST);
  const root = await realpath(named).catch((error) => failOnFile(error, 'usage', '--root'));
  if (!(await stat(root)).isDirectory()) fail('usage', '--root', `${quote(named)} is not a folder.`);
  const [runner, outputs] = [new Runner(root), new Outputs(root)];

  const callTool: CallTool = async (tool, written, signal) => {
    const given = checkArguments(tool, written);
    if (given.output) await outputs.check(given.output, given.overwrite);
    const answer = await runner.run({ tool: tool.name, given, database, seconds }, signal);
    if (answer.files) await outputs.write(answer.files, given.overwrite);
    return answer;
  };
  const tools = toolsFor(database !== undefined);
  serveStdio(() => createServer(tools, callTool), { onerror: ({ message }) => console.error(message) });

  process.on('exit', () => runner.stop());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit());
}

/** `McpServer` would hold a chart to its small schema, and has one list of tools for every host. */
function createServer(tools: OwnTool[], callTool: CallTool): Server {
  const { version } = createRequire(import.meta.url)('chartfold/package.json') as { version: string };
  const server = new Server(
    { name: 'chartfold', version },
    { capabilities: { tools: {}, resources: {}, extensions: { [APPS]: {} } }, instructions: INSTRUCTIONS },
  );

  // A host without MCP Apps would offer the view's tool to its model.
  const toolsOf = ({ mcpReq }: ServerContext): OwnTool[] => {
    const sent = (mcpReq.envelope as Entries | undefined)?.[CLIENT_CAPABILITIES_META_KEY] as
      ClientCapabilities | undefined;
    const hasApps = (sent ?? server.getClientCapabilities())?.extensions?.[APPS];
    return tools.filter(({ name }) => hasApps || name !== 'view_content');
  };
  server.setRequestHandler('tools/list', (_, context) => ({ tools: toolsOf(context) }));
  server.setRequestHandler('tools/call', async ({ params }, context) => {
    const tool = toolsOf(context).find(({ name }) => name === params.name);
    if (!tool)
      throw new ProtocolError(ProtocolErrorCode.InvalidParams, `There is no tool ${quote(params.name)}.`);
    return resultOf(await callTool(tool, params.arguments ?? {}, context.mcpReq.signal).catch(failureOf));
  });

  server.setRequestHandler('resources/list', () => ({ resources: [{ ...VIEW, name: 'Live chart' }] }));
  server.setRequestHandler('resources/templates/list', () => ({ resourceTemplates: [] }));
  server.setRequestHandler('resources/read', async ({ params: { uri } }) => {
    if (uri !== VIEW_URI)
      throw new ProtocolError(ProtocolErrorCode.InvalidParams, `There is no resource ${quote(uri)}.`, {
        uri,
      });
    return { contents: [{ ...VIEW, text: await viewPage() }] };
  });
  return server;
}

function resultOf({ text, png, isError }: Answer): CallToolResult {
  const content: CallToolResult['content'] = [{ type: 'text', text }];
  if (png) content.push({ type: 'image', mimeType: 'image/png', data: Buffer.from(png).toString('base64') });
  return { content, ...(isError && { isError }) };
}
