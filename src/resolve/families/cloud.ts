import type { Panel } from '../../../builders/model/index.js';
import { contrast, mix, READABLE } from '../../../builders/shared/color.js';
import { membersOf, nameMarks } from '../named-marks.js';
import type { Scene } from '../scene.js';

export function cloudPanels(scene: Scene): Panel[] {
  const { options, shape, look, report } = scene;
  const most = Math.floor(options.maxWords ?? 200);
  // Here a mark is text, so a pale colour deepens until it can be read.
  const shade = (color: string): string =>
    [0, 0.15, 0.3, 0.45, 0.6, 0.8]
      .map((amount) => (amount > 0 ? mix(color, look.textPrimary, amount) : color))
      .find((ink) => contrast(ink, look.surfaceColor) >= READABLE) ?? look.textPrimary;
  return scene.panes.map((pane) => {
    const members = membersOf(pane, scene).sort((a, b) => b.value - a.value);
    if (members.length > most && options.maxWords === undefined) {
      const message = `Only the largest ${most} of ${members.length} words are drawn. Set "maxWords" to choose how many.`;
      report.warn('too-many-marks', 'maxWords', message);
    }
    const words = members
      .slice(0, most)
      .map((member) => ({ name: shape.channels.category.label(member.key), members: [member], shade }));
    const { named, runs } = nameMarks(words, { role: 'word' }, pane, scene);
    return { ...scene.grid.place(pane, true), kind: 'cloud', words: named, runs };
  });
}
