// The script of the live view. The build bundles it into main.generated.js.
import { App, applyDocumentTheme, type AppEventMap } from '@modelcontextprotocol/ext-apps';
import { builtInThemes } from '../../../themes/index.js';
import type { VSeed } from '../../document/types/vseed.js';
import { mount, type MountedChart } from '../../dom/mount.js';
import { readContent } from '../../node/page/content.js';

type Result = AppEventMap['toolresult'];

const HEIGHT = 420;
const [element, note] = ['chart', 'note'].map((id) => document.getElementById(id)!);
const app = new App({ name: 'chartfold', version: '1' });

let given: Record<string, unknown> = {};
let shown: { vseed: VSeed; chart: MountedChart } | undefined;
let latest: Result | undefined;

const textOf = ({ content }: Result): string => content.find((part) => part.type === 'text')?.text ?? '';

function say(text: string): void {
  note.textContent = text;
  note.hidden = !text;
}

/** Gives the page the host's height and colours, and the document the host's theme unless it names its own. */
function fitted(vseed: VSeed): VSeed {
  const { theme: scheme = 'light', containerDimensions: room } = app.getHostContext() ?? {};
  const wanted = Number(given.height) || HEIGHT;
  const height = room && 'height' in room ? room.height : Math.min(wanted, room?.maxHeight ?? wanted);
  const theme = !vseed.theme || vseed.theme === 'auto' ? scheme : vseed.theme;
  const tokens = builtInThemes[theme as keyof typeof builtInThemes] as typeof builtInThemes.light | undefined;
  element.style.cssText = `height: ${height}px; background: ${(tokens ?? builtInThemes.light).surfaceColor}`;
  return { ...vseed, theme };
}

function clear(): void {
  shown?.chart.dispose();
  shown = undefined;
  element.replaceChildren();
  element.removeAttribute('style');
}

function showPicture(result: Result, reason: string): void {
  const picture = result.content.find((part) => part.type === 'image');
  if (picture)
    element.append(
      Object.assign(new Image(), {
        src: `data:image/png;base64,${picture.data}`,
        alt: textOf(result).split('\n')[0],
      }),
    );
  say(`This is a picture, as the live chart could not be loaded. ${reason}`);
}

async function show(result: Result): Promise<void> {
  latest = result;
  clear();
  if (result.isError) return say(textOf(result));
  // Asked for afresh, so that a conversation that is opened again needs nothing kept by the server.
  const { chart, file, table, sheet, inputLocale } = given;
  const answer = await app
    .callServerTool({ name: 'view_content', arguments: { chart, file, table, sheet, inputLocale } })
    .catch((error: Error): Result => ({ isError: true, content: [{ type: 'text', text: error.message }] }));
  if (latest !== result) return;
  if (answer.isError) return showPicture(result, textOf(answer).split('\n')[0]);
  const { vseed } = readContent(textOf(answer));
  say('');
  shown = { vseed, chart: mount(element, fitted(vseed)) };
}

function followHost(): void {
  applyDocumentTheme(app.getHostContext()?.theme ?? 'light');
  void shown?.chart.update(fitted(shown.vseed));
}

app.ontoolinput = (input) => void (given = input.arguments ?? {});
app.ontoolresult = (result) => void show(result);
app.ontoolcancelled = () => say('The call was cancelled.');
app.onhostcontextchanged = followHost;
app.onteardown = () => {
  clear();
  return {};
};
void app.connect().then(followHost);
