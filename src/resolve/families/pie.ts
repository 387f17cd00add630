import type { Caption, PiePanel, Slice } from '../../../builders/model/index.js';
import { measureAt } from '../../reshape/strand.js';
import { labelFormat } from '../labels.js';
import { resolveMarks } from '../marks.js';
import { sliceLook } from '../paints.js';
import type { Scene, VisiblePane } from '../scene.js';

export function piePanels(scene: Scene): PiePanel[] {
  const { options, grid } = scene;
  const shape = geometry(scene);
  return scene.panes.map((pane) => {
    const slices = slicesOf(pane, scene);
    return {
      ...grid.place(pane, true),
      kind: 'pie',
      slices,
      look: sliceLook(slices.length, scene),
      ...shape,
      labelLayout: options.label?.labelLayout ?? 'arc',
      center: shape.innerRadius > 0 && slices.length > 0 ? centerText(scene) : undefined,
    };
  });
}

function slicesOf(pane: VisiblePane, scene: Scene): Slice[] {
  const { colors, language, options } = scene;
  const total = pane.strands.reduce(
    (sum, { values }) => values.reduce((part, value) => part + (value || 0), sum),
    0,
  );
  if (total === 0) return [];
  const placed = pane.strands.flatMap((strand) => {
    const [color, colorAt] = [colors.of(strand), colors.each(strand)];
    const shares = strand.values.map((value) => value / total);
    const marks = resolveMarks(scene, pane, strand, {
      labelPosition: options.label?.labelLayout ? 'outside' : 'auto',
      color,
      colorAt,
      shares,
    });
    const briefLabel = (i: number): string => {
      const { showValuePercent, showValue = true } = options.label ?? {};
      return showValuePercent
        ? language.share(shares[i])
        : showValue
          ? labelFormat(scene, measureAt(strand, i))(strand.values[i])
          : '';
    };
    return Array.from(shares, (share, index) => ({
      place: strand.categories[index],
      slice: { marks, index, color: colorAt?.(index) ?? color, share, briefLabel: () => briefLabel(index) },
    }));
  });
  return placed
    .sort((a, b) => a.place - b.place)
    .map(({ slice }) => slice)
    .filter(({ share }) => !Number.isNaN(share));
}

function geometry({
  options,
  spec,
  report,
}: Scene): Pick<PiePanel, 'innerRadius' | 'outerRadius' | 'startAngle' | 'endAngle'> {
  const { startAngle = -90 } = options;
  const usable = (
    key: 'innerRadius' | 'outerRadius' | 'endAngle',
    isValid: (value: number) => boolean,
    rule: string,
    fallback: number,
  ): number => {
    const value = options[key];
    if (value === undefined || isValid(value)) return value ?? fallback;
    report.warn('bad-value', key, `${value} is not ${rule}, so it is skipped.`);
    return fallback;
  };
  const outerRadius = usable('outerRadius', (radius) => radius > 0, 'above 0', 0.8);
  return {
    outerRadius,
    innerRadius: usable(
      'innerRadius',
      (radius) => radius < outerRadius,
      `below the outer radius (${outerRadius})`,
      outerRadius * (spec.hole ?? 0),
    ),
    startAngle,
    endAngle: usable(
      'endAngle',
      (angle) => angle > startAngle && angle <= startAngle + 360,
      `within a turn after the start angle (${startAngle})`,
      startAngle + 360,
    ),
  };
}

function centerText({ options, look }: Scene): PiePanel['center'] {
  const {
    titleText = '',
    subTitleText = '',
    titleFontSize = 24,
    titleFontWeight = 600,
    subTitleFontSize = 12,
    subTitleOpacity = 0.75,
    gap = 4,
  } = options.centerText ?? {};
  const caption = (
    text: string | number,
    fontSize: number,
    fontWeight: number | string,
  ): Caption | undefined =>
    text === ''
      ? undefined
      : { text: String(text), style: { color: look.textPrimary, fontSize, fontWeight } };
  const [title, subtitle] = [
    caption(titleText, titleFontSize, titleFontWeight),
    caption(subTitleText, subTitleFontSize, 400),
  ];
  return (title ?? subtitle) && { title, subtitle, subtitleOpacity: subTitleOpacity, gap };
}
