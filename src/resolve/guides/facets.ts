import type { Facets, Header, PanelBase } from '../../../builders/model/index.js';
import type { Channel } from '../../reshape/channel.js';
import type { FacetData } from '../../reshape/fold.js';
import type { Setting } from '../context.js';
import { fixedBy } from '../style/theme.js';

export interface PanelGrid {
  facets: Facets;
  /** `captioned`: the panel has no value axis to name its measures, so a caption does. */
  place(facet: FacetData, captioned: boolean): PanelBase;
}

export function resolveGrid({ reshaped, options, theme }: Setting): PanelGrid {
  const { row, column } = reshaped.channels;
  const { groups } = reshaped.plan;
  const [groupRows, groupColumns] = (['row', 'column'] as const).map(
    (side) => Math.max(...groups.map((group) => group[side])) + 1,
  );
  const [rowKeys, columnKeys] = [nested(reshaped.rowKeys, row), nested(reshaped.columnKeys, column)];
  const { panelColumns } = options;
  const pivot = options.pivotGrid ?? {};
  const ruleColor = pivot.borderColor ?? theme.borderColor;
  const title = column.fields.map(({ alias }) => alias).join(' / ');
  const captionStyle = {
    color: pivot.bodyFontColor ?? theme.textSecondary,
    fontSize: pivot.bodyFontSize ?? 12,
    fontWeight: 400,
  };
  return {
    facets: {
      rows: Math.max(rowKeys.length, 1) * groupRows,
      columns: Math.max(columnKeys.length, 1) * groupColumns,
      rowHeaders: headers(row, rowKeys, groupRows),
      columnHeaders: headers(column, columnKeys, groupColumns),
      title: title
        ? {
            text: title,
            style: {
              ...fixedBy(pivot.titleFontSize),
              color: pivot.titleFontColor ?? theme.textSecondary,
              fontSize: pivot.titleFontSize ?? 12,
              fontWeight: pivot.titleFontWeight ?? 400,
            },
          }
        : undefined,
      header: {
        ...fixedBy(pivot.headerFontSize),
        color: pivot.headerFontColor ?? theme.textPrimary,
        fontSize: pivot.headerFontSize ?? 12,
        fontWeight: 600,
        background: pivot.headerBackgroundColor ?? 'transparent',
        hoverBackground: pivot.hoverHeaderBackgroundColor ?? pivot.hoverHeaderInlineBackgroundColor,
        ruleColor,
      },
      outline: {
        color: ruleColor,
        width: pivot.outlineBorderLineWidth ?? 0,
        dash: [],
        radius: pivot.frameCornerRadius ?? 0,
      },
      minPanel: { width: pivot.minChartWidth ?? 60, height: pivot.minChartHeight ?? 40 },
      wrap:
        panelColumns !== false && row.fields.length + column.fields.length === 1 && groups.length === 1
          ? { columns: typeof panelColumns === 'number' ? Math.floor(panelColumns) : undefined }
          : undefined,
    },
    place({ rowKey, columnKey, group }, captioned) {
      const groupName = groups.length > 1 ? group.name : '';
      const names = [
        row.size > 0 && row.label(rowKey, ' / '),
        column.size > 0 && column.label(columnKey, ' / '),
      ];
      return {
        row: Math.max(rowKeys.indexOf(rowKey), 0) * groupRows + group.row,
        column: Math.max(columnKeys.indexOf(columnKey), 0) * groupColumns + group.column,
        name: names.filter(Boolean).join(' / '),
        caption: captioned && groupName ? { text: groupName, style: captionStyle } : undefined,
      };
    },
  };
}

/** The keys, with those that share outer values side by side. */
function nested(keys: number[], channel: Channel): number[] {
  if (channel.fields.length < 2) return keys;
  return keys.toSorted((a, b) =>
    channel.fields.reduce((order, field) => order || channel.codeOf(a, field) - channel.codeOf(b, field), 0),
  );
}

function headers(channel: Channel, keys: readonly number[], panelsPerKey: number): Header[][] {
  return channel.fields.map((field, level) => {
    const outer = channel.fields.slice(0, level + 1);
    const list: Header[] = [];
    keys.forEach((key, i) => {
      const continues =
        i > 0 && outer.every((one) => channel.codeOf(key, one) === channel.codeOf(keys[i - 1], one));
      if (continues) list[list.length - 1].span += panelsPerKey;
      else list.push({ text: channel.text(key, field), start: i * panelsPerKey, span: panelsPerKey });
    });
    return list;
  });
}
