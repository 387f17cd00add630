import { type Serializing, literal, type Part, partOf, partsOf, takeFormatter } from './parts.js';

const OFF = { show: false };
const BARE = { axisLine: OFF, axisTick: OFF, splitLine: OFF, axisPointer: OFF, name: '', silent: true };

/**
 * An axis takes one template for all its labels. Where none gives their texts, each label gets an unseen
 * copy of the axis, so that it still follows the plot when the chart is resized.
 */
export function serializeAxes(option: Part, { lose }: Serializing): void {
  const add = (kind: string, part: Part): number =>
    (option[kind] = [...partsOf(option[kind]), { ...part, id: undefined }]).length - 1;
  for (const kind of ['xAxis', 'yAxis', 'angleAxis', 'radiusAxis']) {
    for (const axis of partsOf(option[kind])) {
      const pointerLabel = partOf(partOf(axis.axisPointer).label);
      if (takeFormatter(pointerLabel)) {
        pointerLabel.show = false;
        lose('info', 'crosshair', 'The crosshair has no label on an axis of numbers or dates, or in a race.');
      }
      const label = partOf(axis.axisLabel);
      const cut = axis.type === 'category' && takeFormatter(label);
      if (cut) axis.data = (axis.data as string[]).map((text) => cut(text));
      const values = label.customValues as number[] | undefined;
      const format = values && takeFormatter(label);
      if (!format) continue;
      const texts = values.map((value, i) => format(value, i));
      const template = axis.type === 'time' ? undefined : templateFor(values, texts);
      axis.axisLabel = {
        ...label,
        show: template !== undefined && label.show !== false,
        formatter: template ?? '',
      };
      if (template !== undefined || label.show === false) continue;

      values.forEach((value, i) => {
        const axisLabel = { ...label, show: true, customValues: [value], formatter: literal(texts[i]) };
        const twin = { ...axis, ...BARE, show: true, axisLabel };
        if (kind === 'xAxis') return add(kind, { ...twin, position: axis.position ?? 'bottom' });
        if (kind === 'yAxis') return add(kind, { ...twin, position: axis.position ?? 'left' });
        const place = Number(axis.polarIndex ?? 0);
        const polarIndex = add('polar', partsOf(option.polar)[place]);
        const otherKind = kind === 'angleAxis' ? 'radiusAxis' : 'angleAxis';
        const other = partsOf(option[otherKind]).find((one) => (one.polarIndex ?? 0) === place);
        add(otherKind, { ...other, ...BARE, polarIndex, axisLabel: OFF });
        add(kind, { ...twin, polarIndex });
      });
    }
  }
}

/** Such as `${value} kg`, where every text is ECharts' own for its number, between the same affixes. */
function templateFor(values: readonly number[], texts: readonly string[]): string | undefined {
  const own = values.map((value) => String(value).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ','));
  const [prefix, suffix = ''] = (texts.at(-1) ?? '').split(own.at(-1) ?? ' ');
  const fits = texts.every((text, i) => text === prefix + own[i] + suffix && !own[i].includes('e'));
  return fits ? `${literal(prefix)}{value}${literal(suffix)}` : undefined;
}
