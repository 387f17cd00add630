import type { Rect } from '../../../builders/layout/canvas.js';
import { LEAST_FONT, resized } from '../../../builders/layout/restyle.js';
import type { SceneItem, SceneText } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';
import type { TextStyle, Tick } from '../../../builders/model/index.js';
import { lineHeight, lineWidth, shorten } from '../../../builders/shared/text.js';
import { clamp, sum } from '../../../builders/shared/utils.js';
import { offEdges, widest } from '../common/scene-parts.js';
import type { Bullet, Bullets, BulletScale } from './model.js';

const GAP = 8;
const LEAST_BAR = 50;
/** Below this width, the texts stand above their bars if there is the height for that. */
const NARROW = 420;

const hasLabels = ({ bands }: BulletScale): boolean => bands.some(({ label }) => label);
const guideLines = (scale: BulletScale): number => Number(scale.ticks.length > 0) + Number(hasLabels(scale));

export function heightOfBullets({ scales, text }: Bullets, width: number): number {
  return sum(
    scales.map(
      (scale) =>
        scale.bullets.length * (width < NARROW ? 48 : 38) + guideLines(scale) * (lineHeight(text) + 4),
    ),
  );
}

/** The widths of the columns of text beside the bars. Where they are short of room, the notes go first, then the values. */
function columnsOf(
  bullets: readonly Bullet[],
  style: TextStyle,
  width: number,
): Record<'name' | 'value' | 'note', number> {
  const need = (texts: string[], font: TextStyle): number =>
    texts.some(Boolean) ? widest(texts, font) + GAP : 0;
  let spare = width - Math.max(LEAST_BAR, width * 0.3);
  const take = (length: number): number => (length <= spare ? ((spare -= length), length) : 0);
  // One bar may be a word in a sentence, which names it.
  const name =
    bullets.length === 1 && width < 200
      ? 0
      : take(
          Math.min(
            need(
              bullets.map((one) => one.name),
              style,
            ),
            width * 0.4,
          ),
        );
  const value = take(
    need(
      bullets.map(({ text }) => text),
      { ...style, fontWeight: 600 },
    ),
  );
  return {
    name,
    value,
    note:
      value &&
      take(
        need(
          bullets.map(({ target }) => target?.text ?? ''),
          style,
        ),
      ),
  };
}

export function layOutBullets(panel: Bullets, given: Rect): SceneItem[] {
  const plot = offEdges(given);
  const scales = panel.scales.filter(({ bullets }) => bullets.length > 0);
  const all = scales.flatMap(({ bullets }) => bullets);
  if (all.length === 0) return [];
  const guide = lineHeight(panel.text) + 4;
  const guides = sum(scales.map(guideLines)) * guide;
  const hasGuides = (plot.height - guides) / all.length >= 12;
  const room = (plot.height - (hasGuides ? guides : 0)) / all.length;
  const label =
    room >= LEAST_FONT + 1 && panel.label ? resized(panel.label, Math.floor(room / 1.15)) : undefined;
  const above = label && plot.width < NARROW && room >= lineHeight(label) + 16 ? lineHeight(label) + 2 : 0;
  const step = Math.min(room, above + (above ? 36 : 52));
  const beside = label && !above ? columnsOf(all, label, plot.width) : { name: 0, value: 0, note: 0 };
  const [x, width] = [plot.x + beside.name, plot.width - beside.name - beside.value - beside.note];
  const thickness = Math.min((step - above) * (all.length > 1 || above ? 0.62 : 0.75), 28);

  let y = plot.y + ((room - step) * all.length) / 2;
  return scales.flatMap((scale) => {
    const items: SceneItem[] = [];
    if (hasGuides && hasLabels(scale)) {
      items.push({ texts: bandLabels(scale, { x, y, width, height: guide }, panel.text) });
      y += guide;
    }
    let foot = y;
    for (const bullet of scale.bullets) {
      const rect = {
        x,
        y: y + above + (step - above - thickness) * (above ? 0.2 : 0.5),
        width,
        height: thickness,
      };
      const line = { x: plot.x, y: above ? y + above / 2 : rect.y + thickness / 2, width: plot.width };
      items.push(...barItems(bullet, scale, rect, panel));
      if (label)
        items.push({
          mark: bullet,
          texts: rowTexts(bullet, line, above ? columnsAbove(bullet, label, plot.width) : beside, label),
        });
      [foot, y] = [rect.y + thickness, y + step];
    }
    if (hasGuides && scale.ticks.length > 0) {
      items.push({
        texts: tickTexts(scale.ticks, { x, y: foot + 3, width, height: guide }, plot, panel.text),
      });
      y += guide;
    }
    return items;
  });
}

function columnsAbove(
  { text, target }: Bullet,
  style: TextStyle,
  width: number,
): ReturnType<typeof columnsOf> {
  const value = lineWidth(text, { ...style, fontWeight: 600 }) + GAP;
  const wanted = target ? lineWidth(target.text, style) + GAP : 0;
  const note = value + wanted <= width * 0.7 ? wanted : 0;
  return value <= width ? { name: width - value - note, value, note } : { name: width, value: 0, note: 0 };
}

function rowTexts(
  { name, text, target }: Bullet,
  { x, y, width }: Omit<Rect, 'height'>,
  columns: ReturnType<typeof columnsOf>,
  style: TextStyle,
): SceneText[] {
  const texts: SceneText[] = [];
  const right = { y, align: 'right' } as const;
  if (columns.name > style.fontSize + GAP)
    texts.push({ x, y, align: 'left', text: shorten(name, columns.name - GAP + 0.01, style), style });
  if (columns.value)
    texts.push({ ...right, x: x + width - columns.note, text, style: { ...style, fontWeight: 600 } });
  if (columns.note && target)
    texts.push({ ...right, x: x + width, text: target.text, style: { ...style, color: target.color } });
  return texts;
}

function barItems(
  mark: Bullet,
  { bands }: BulletScale,
  rect: Rect,
  { trackColor, targetColor }: Bullets,
): SceneItem[] {
  const { x, y, width, height } = rect;
  const radii = bands.length > 0 ? 0 : Math.min(3, height / 2);
  const stretch = (from: number, to: number, color: string, share = 1): SceneItem['shape'] => ({
    kind: 'rect',
    rect: {
      x: x + Math.min(from, to) * width,
      y: y + (height * (1 - share)) / 2,
      width: Math.abs(to - from) * width,
      height: height * share,
    },
    radii,
    fill: solid(color),
  });
  const grounds =
    bands.length > 0
      ? bands.map(({ from, to, color }) => stretch(from, to, color))
      : [stretch(0, mark.track, trackColor)];
  const items: SceneItem[] = [
    ...grounds.map((shape) => ({ shape, texts: [] })),
    { mark, shape: stretch(mark.from, mark.to, mark.color, bands.length > 0 ? 0.4 : 1), texts: [] },
  ];
  if (!mark.target) return items;
  const reach = height * (bands.length > 0 ? 0.4 : 0.62);
  const at = clamp(x + mark.target.at * width, x + 1, x + width - 1);
  const points = [-reach, reach].map((down) => ({ x: at, y: y + height / 2 + down }));
  return [
    ...items,
    {
      mark,
      shape: { kind: 'polyline', points, stroke: { color: targetColor, width: 2, dash: [] } },
      texts: [],
    },
  ];
}

/** All of the bands' names, or none. */
function bandLabels({ bands }: BulletScale, { x, y, width, height }: Rect, style: TextStyle): SceneText[] {
  const named = bands.filter(({ label }) => label);
  const fit = named.every(({ from, to, label }) => lineWidth(label!, style) < (to - from) * width);
  return (fit ? named : []).map(({ from, to, label }) => ({
    text: label!,
    style,
    x: x + ((from + to) / 2) * width,
    y: y + height / 2,
    align: 'center',
  }));
}

/** Every so many ticks, as there is room for. */
function tickTexts(
  ticks: readonly Tick[],
  { x, y, width, height }: Rect,
  plot: Rect,
  style: TextStyle,
): SceneText[] {
  const need = widest(
    ticks.map(({ text }) => text),
    style,
  );
  const stride = Math.ceil((need * 1.5 + 4) / (((ticks[1]?.at ?? 1) - ticks[0].at) * width || 1));
  return ticks
    .filter((_, i) => i % stride === 0 && need <= width)
    .map(({ at, text }) => {
      const half = lineWidth(text, style) / 2;
      return {
        text,
        style,
        x: clamp(x + at * width, plot.x + half, plot.x + plot.width - half),
        y: y + height / 2 - 1,
        align: 'center',
      };
    });
}
