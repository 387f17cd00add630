import { draw } from './draw.js';

export const sales = [
  { year: '2023', region: 'East', sales: 120, profit: 30 },
  { year: '2023', region: 'West', sales: 80, profit: 10 },
  { year: '2024', region: 'East', sales: 150, profit: 45 },
  { year: '2024', region: 'West', sales: 50, profit: 15 },
];

export const ids = (...names: string[]) => names.map((id) => ({ id }));

/** Rows of `{ k, n }`, from names and values. */
export const pairs = (values: Record<string, unknown>) => Object.entries(values).map(([k, n]) => ({ k, n }));

export const [A, B, C, RED] = ['#110000', '#002200', '#000033', '#ff0000'];

/** Draws with known colours and no legend, so that every shape in a colour is a mark. */
export const marks = (vseed: any, size?: Parameters<typeof draw>[1]) =>
  draw({ legend: { enable: false }, ...vseed, color: { colorScheme: [A, B, C], ...vseed.color } }, size);

export const aliases = ({ builder }: ReturnType<typeof draw>) =>
  builder.getColorItems().map(({ alias }) => alias);

/** The labels of the first category axis. */
export const categories = ({ option }: ReturnType<typeof draw>) =>
  [...option.xAxis, ...option.yAxis].find(({ type }) => type === 'category').data;

/** The tooltip of some marks, as text. */
export function tooltipText(
  { option }: ReturnType<typeof draw>,
  ...hovered: [seriesIndex: number, dataIndex: number][]
): string {
  const html: string = option.tooltip.formatter(
    hovered.map(([seriesIndex, dataIndex]) => ({ seriesIndex, dataIndex })),
  );
  return html
    .replace(/<[^>]+>/g, '|')
    .replace(/\|+/g, '|')
    .slice(1, -1);
}
