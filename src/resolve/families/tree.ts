import type { Branch, Panel, Tree } from '../../../builders/model/index.js';
import { mix } from '../../../builders/shared/color.js';
import { type Gathering, groupBy, type Member, membersOf, nameMarks, totalOf } from '../named-marks.js';
import type { Scene, VisiblePane } from '../scene.js';

export interface Twig extends Gathering {
  size: number;
  depth: number;
  parent?: Twig;
  children: Twig[];
}

/** Every branch of a pane's hierarchy, each before its children. Siblings go largest first, unless sorted. */
export function growTree(pane: VisiblePane, scene: Scene): Twig[] {
  const { options, shape } = scene;
  const { category, color } = shape.channels;
  const levels = category.fields;
  const valueOf = ({ key }: Member, depth: number): unknown =>
    category.valuesOf(levels[depth])[category.codeOf(key, levels[depth])];
  // A path ends early where nothing more is named, or where "Other" has taken its place.
  const endsAt = (member: Member, depth: number): boolean =>
    levels.every((_, level) => {
      const value = valueOf(member, level);
      return level < depth || value === null || value === '' || typeof value === 'symbol';
    });

  const twigs: Twig[] = [];
  const grow = (members: readonly Member[], depth: number, parent?: Twig): Twig[] => {
    if (parent && members.length === 1 && endsAt(members[0], depth)) return [];
    // Past the last level, only their colours tell marks apart.
    const field = levels.at(depth);
    const groups = field
      ? [...groupBy(members, ({ key }) => category.codeOf(key, field)).values()]
      : members.map((member) => [member]);
    const siblings = groups.map((own): Twig => {
      const name = field ? category.text(own[0].key, field) : color.label(own[0].strand.colorKey);
      const title = parent ? `${parent.title} / ${name}` : name;
      return { name, title, members: own, size: totalOf(own), depth, parent, children: [] };
    });
    const isOther = ({ members: [first] }: Twig): number =>
      Number(field !== undefined && typeof valueOf(first, depth) === 'symbol');
    if (!options.sort && !options.sortLegend)
      siblings.sort((a, b) => isOther(a) - isOther(b) || b.size - a.size);
    for (const twig of siblings) {
      twigs.push(twig);
      twig.children = grow(twig.members, depth + 1, twig);
    }
    return siblings;
  };
  grow(membersOf(pane, scene), 0);
  return twigs;
}

export const rootTotal = (twigs: readonly Twig[]): number =>
  twigs.reduce((sum, { parent, size }) => (parent ? sum : sum + size), 0);

export const treePanels =
  (form: Tree['form']) =>
  (scene: Scene): Panel[] =>
    scene.panes.map((pane) => {
      const twigs = growTree(pane, scene);
      for (const twig of twigs) {
        const { depth, children } = twig;
        // Rings pale outwards. A tile or a circle that holds others is a faint ground for them.
        const ring = scene.colors.ramp ? 0 : Math.min(0.6, depth * 0.22);
        const ground = children.length > 0 ? Math.max(0.5, 0.84 - depth * 0.12) : 0;
        const paleness = form === 'rings' ? ring : ground;
        if (paleness > 0) twig.shade = (color) => mix(color, scene.look.surfaceColor, paleness);
      }
      const request = { role: 'branch', labelPosition: 'inside', total: rootTotal(twigs) } as const;
      const { named, runs } = nameMarks(twigs, request, pane, scene);
      const branches = new Map<Twig | undefined, Branch>();
      const roots: Branch[] = [];
      twigs.forEach((twig, i) => {
        const branch = { ...named[i], children: [] };
        (branches.get(twig.parent)?.children ?? roots).push(branch);
        branches.set(twig, branch);
      });
      return { ...scene.grid.place(pane, true), kind: 'tree', form, roots, runs };
    });
