import type { Addon, Live } from '../addon.js';
import { create, setAttributes } from '../nodes.js';
import { controlStyles } from '../ui.js';
import { sharedBy } from './shared.js';
import { say } from './words.js';

/** Without it, Excel reads a CSV file in the system's old code page. */
const BYTE_ORDER_MARK = '\uFEFF';

function save(blob: Blob, title: string | undefined, extension: string): void {
  const name =
    title
      ?.replace(/[\\/:*?"<>|\s]+/g, ' ')
      .trim()
      .slice(0, 100) || 'chart';
  const href = URL.createObjectURL(blob);
  create('a', {}, { href, download: `${name}.${extension}` }).click();
  // The browser reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 1000);
}

/** The `toolbar` setting. */
export function attach(live: Live): Addon {
  const { chart, compilation } = live;
  const element = create(
    'div',
    { display: 'flex', gap: '4px', marginLeft: 'auto', flex: 'none' },
    { role: 'group' },
  );
  const [table, image, data] = [0, 1, 2].map(() => create('button', {}, { type: 'button' }));
  const title = (): string | undefined => live.compiled?.model.title?.text;
  element.append(table, image, data);
  image.onclick = async () => save(await chart.toImage(), title(), 'png');
  data.onclick = async () =>
    save(new Blob([BYTE_ORDER_MARK, await chart.toCSV()], { type: 'text/csv' }), title(), 'csv');
  table.onclick = () => {
    compilation.asTable = !compilation.asTable;
    live.redraw();
  };

  return {
    async compile(vseed, next) {
      const compiled = await next(vseed);
      if (!compiled) return undefined;
      const { ui, standsIn, model } = compiled;
      for (const [button, text, label] of [
        [table, say(standsIn ? 'chart' : 'table', ui), ui.say(standsIn ? 'showChart' : 'showTable')],
        [image, 'PNG', say('saveImage', ui)],
        [data, 'CSV', say('saveData', ui)],
      ] as const) {
        button.textContent = text;
        setAttributes(button, { 'aria-label': label, title: label });
        Object.assign(button.style, controlStyles(ui), {
          height: '24px',
          padding: '0 8px',
          fontSize: '12px',
          color: ui.theme.textSecondary,
        });
      }
      table.style.display = standsIn || model.panels.length > 0 ? '' : 'none';
      element.ariaLabel = say('tools', ui);
      sharedBy(live).place(element, (live.settings.toolbar ?? vseed.toolbar) ? 'append' : undefined);
      return compiled;
    },
    drawn() {
      if (!live.compiled) sharedBy(live).place(element, undefined);
    },
  };
}
