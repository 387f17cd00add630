import * as editors from '@visactor/vtable-editors';
import { applyEdit, Builder, type CellEdit, isPivotTable, registerEditors } from '../../../../src/vchart.js';

const page = window as any;

/** Draws a document as a host would, and rebuilds it after each edit. The test loads VTable's own bundle first. */
page.showTable = async (vseed: any) => {
  const { ListTable, PivotTable, register }: typeof import('@visactor/vtable') = page.VTable;
  registerEditors(register, editors);
  page.table?.release();
  page.vseed = vseed;
  const element = document.getElementById('host')!;
  const builder = new Builder(vseed);
  const table = isPivotTable(vseed)
    ? new PivotTable(element, builder.build())
    : new ListTable(element, builder.build());
  const edits: CellEdit[] = [];
  table.on('change_cell_value', (edit) => {
    if (edits.push(edit) > 1) return;
    setTimeout(() => {
      page.vseed = applyEdit(page.vseed, edits.splice(0));
      table.updateOption(new Builder(page.vseed).build<never>());
    });
  });
  page.table = table;
  // A moment after it is made, a table is told its size, and that closes any open editor.
  if (vseed.editable)
    await new Promise((sized) => table.internalProps.handler.on(element, 'resize' as never, sized));
};
