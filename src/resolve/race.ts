import type { Panel, PlayerFrame } from '../../builders/model/index.js';
import { marksOf } from '../../builders/shared/panels.js';
import { spread } from '../../builders/shared/text.js';
import { type Diagnostic, Report } from '../diagnostics.js';
import type { Race } from '../document/chart-types.js';
import { MOST_FRAMES } from '../reshape/frames.js';
import type { MeasureGroup } from '../reshape/measures.js';
import { sliceStrand } from '../reshape/strand.js';
import { maxCountOf } from './player.js';
import type { Scene, VisiblePane } from './scene.js';

type Resolve = (scene: Scene) => Panel[];

/** The most marks in all the frames of a growing line, each of which repeats the one before. */
const MOST_MARKS = 500_000;

const races: Record<Race, (scene: Scene, resolve: Resolve) => PlayerFrame[]> = {
  ranks: rankedFrames,
  growth: growingFrames,
  moves: movingFrames,
};

/** The frames of a race, each resolved by the type's family. Undefined when there is nothing to play. */
export function resolveFrames(scene: Scene, resolve: Resolve): PlayerFrame[] | undefined {
  const { spec, shape, report } = scene;
  if (!spec.race) return undefined;
  const { player, category } = shape.channels;
  const played = spec.race === 'growth' ? category : player;
  const hasRivals = spec.arrangement === 'points' || category.real.length > 0 || category.size > 1;
  if (played.real.length === 0 || !hasRivals) {
    report.warn(
      'missing-channel',
      'dimensions',
      played.real.length === 0
        ? 'A race needs a dimension to play through, such as a year, encoded "player". Without one the chart stands still.'
        : 'A race needs a second dimension, or several measures, to tell its rivals apart. Without them each frame has one mark.',
    );
  }
  if (played.real.length === 0) return undefined;

  // What an annotation names may be in view in only some of the frames.
  const reports: Report[] = [];
  const ids = new Map<number, number>();
  const categoryId = (key: number): number => ids.get(key) ?? ids.set(key, ids.size).size - 1;
  const frames = races[spec.race](scene, (own) => {
    reports.push(new Report());
    return resolve({ ...own, categoryId, report: reports.at(-1)! });
  });
  const isEverywhere = ({ code, path }: Diagnostic): boolean =>
    reports.every(({ diagnostics }) => diagnostics.some((one) => one.code === code && one.path === path));
  for (const diagnostic of reports.flatMap(({ diagnostics }) => diagnostics))
    if (diagnostic.code !== 'no-match' || isEverywhere(diagnostic)) report.add(diagnostic);
  return frames;
}

const frameOf = ({ shape: { channels } }: Scene, key: number, panels: Panel[]): PlayerFrame => ({
  label: channels.player.label(key),
  value: channels.player.values(key)[0],
  panels,
});

/** A frame's panes, out of a list that holds every frame's. */
function partOf<Part>(parts: readonly Part[], key: number, { shape }: Scene): Part[] {
  const count = parts.length / shape.frameKeys.length;
  return parts.slice(key * count, (key + 1) * count);
}

/** All frames are resolved together, so that they share their scales. */
function movingFrames(scene: Scene, resolve: Resolve): PlayerFrame[] {
  const panels = resolve(scene);
  return scene.shape.frameKeys.map((key) => frameOf(scene, key, partOf(panels, key, scene)));
}

/** The scene with only some places of each group's category axis, in the given order. */
function narrowed(scene: Scene, panes: VisiblePane[], shown: Map<MeasureGroup, number[]>): Scene {
  const { shape } = scene;
  const lists = new Map<string, number[]>();
  const categories = new Map<MeasureGroup, number[]>();
  const placesOf = new Map<MeasureGroup, Map<number, number>>();
  for (const [group, places] of shown) {
    const keys = places.map((place) => shape.categories.get(group)![place]);
    // Groups that hold the same list share an axis.
    if (!lists.has(keys.join())) lists.set(keys.join(), keys);
    categories.set(group, lists.get(keys.join())!);
    placesOf.set(group, new Map(places.map((place, i) => [place, i])));
  }
  return {
    ...scene,
    shape: { ...shape, categories },
    panes: panes.map((pane) => {
      const places = placesOf.get(pane.group)!;
      const [strands, allStrands] = [pane.strands, pane.allStrands].map((list) =>
        list.flatMap((strand) => sliceStrand(strand, places) ?? []),
      );
      return { ...pane, strands, allStrands };
    }),
  };
}

/** The places of the leading categories, by their totals. A `sort` by anything but a measure fixes their order. */
function leaders(panes: readonly VisiblePane[], scene: Scene): number[] {
  const { sort } = scene.shape;
  const totals = new Map<number, number>();
  for (const { categories, values } of panes.flatMap(({ strands }) => strands))
    values.forEach(
      (value, i) =>
        Number.isNaN(value) || totals.set(categories[i], (totals.get(categories[i]) ?? 0) + value),
    );
  const byValue =
    !sort?.customOrder?.length && scene.shape.plan.plotted.some(({ id }) => id === sort?.orderBy);
  const direction = byValue && sort!.order !== 'desc' ? 1 : -1;
  const ranked = [...totals.keys()]
    .sort((a, b) => (totals.get(a)! - totals.get(b)!) * direction || a - b)
    .slice(0, maxCountOf(scene));
  return sort && Object.keys(sort).length > 0 && !byValue ? ranked.sort((a, b) => a - b) : ranked;
}

function rankedFrames(scene: Scene, resolve: Resolve): PlayerFrame[] {
  const { shape } = scene;
  return shape.frameKeys.map((key) => {
    const panes = partOf(scene.panes, key, scene);
    const shown = shape.plan.groups.map((group): [MeasureGroup, number[]] => [
      group,
      leaders(
        panes.filter((pane) => pane.group === group),
        scene,
      ),
    ]);
    return frameOf(scene, key, resolve(narrowed(scene, panes, new Map(shown))));
  });
}

/** A line starts with two points, and gains one a frame. */
function growingFrames(scene: Scene, resolve: Resolve): PlayerFrame[] {
  const { shape, panes, options } = scene;
  const { category } = shape.channels;
  const [keys] = shape.categories.values();
  const window = Math.max(2, maxCountOf(scene));
  const marks = panes.flatMap(({ strands }) => strands).length * Math.min(window, keys.length);
  const most = Math.max(2, Math.min(MOST_FRAMES, Math.floor(MOST_MARKS / marks)));
  const first = Math.min(1, keys.length - 1);
  if (keys.length - first > most) {
    const message = `${keys.length} steps are too many to play one by one, so each of ${most} frames moves on by several.`;
    scene.report.warn('too-many-frames', category.real[0].path, message);
  }
  return spread(keys.length - first, most).map((step) => {
    const last = first + step;
    const from = Math.max(0, last + 1 - window);
    const places = Array.from({ length: last + 1 - from }, (_, i) => from + i);
    const panels = resolve(
      narrowed(scene, panes, new Map(shape.plan.groups.map((group) => [group, places]))),
    );
    if (!options.label?.enable) labelHeads(panels);
    return { label: category.label(keys[last]), value: category.values(keys[last])[0], panels };
  });
}

/** Labels on every point would flicker as the line closes up, so only its head has one. */
function labelHeads(panels: readonly Panel[]): void {
  for (const marks of panels.flatMap(marksOf)) {
    const { labels, values } = marks;
    if (!labels || labels.selective) continue;
    const head = values.findLastIndex((value) => !Number.isNaN(value));
    const textAt = (index: number): string => (index === head ? labels.textAt(index) : '');
    marks.labels = { ...labels, textAt, requested: true, selective: true, trailing: true };
  }
}
