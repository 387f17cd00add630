import type { NamedMark, Panel } from '../../../builders/model/index.js';
import { quote } from '../../diagnostics.js';
import { settle } from '../../stats/forces.js';
import { nameMarks, totalOf } from '../named-marks.js';
import type { Scene } from '../scene.js';
import { hasEnds, linkGatherings, linkOpacity, networkOf, nodeGatherings } from './network.js';

/** Panels share one scale, so that a node or a link of the same size has the same weight in each. */
function weigh(marks: (NamedMark & { weight: number })[]): void {
  const most = marks.reduce((greatest, { size }) => Math.max(greatest, size), 0);
  for (const mark of marks) mark.weight = mark.size / most;
}

export function graphPanels(scene: Scene): Panel[] {
  if (!hasEnds(scene)) return [];
  const { directed = false } = scene.options;
  const panels = scene.panes.map((pane) => {
    const whole = networkOf(pane, scene);
    const { names } = whole;
    const loop = whole.ties.find(({ source, target }) => source === target);
    if (loop) {
      const message = `${quote(names[loop.source])} is linked to itself. Such a link adds to its node's size, and has no line.`;
      scene.report.warn('self-link', 'dimensions', message);
    }
    const ties = whole.ties.filter(({ source, target }) => source !== target);
    const nodes = nameMarks(
      nodeGatherings(whole, (into, out) => totalOf(into) + totalOf(out)),
      { role: 'node', labelPosition: 'outside' },
      pane,
      scene,
    );
    const joint = directed ? '→' : '–';
    const links = nameMarks(linkGatherings({ names, ties }, joint), { role: 'link' }, pane, scene);
    const [xs, ys] = settle(names.length, ties);
    return {
      ...scene.grid.place(pane, true),
      kind: 'graph' as const,
      runs: [...nodes.runs, ...links.runs],
      nodes: nodes.named.map((node, i) => ({ ...node, x: xs[i], y: ys[i], weight: 0 })),
      links: links.named.map((link, i) => ({
        ...link,
        source: ties[i].source,
        target: ties[i].target,
        weight: 0,
      })),
      directed,
      linkOpacity: linkOpacity(scene),
    };
  });
  for (const group of scene.shape.plan.groups) {
    const own = panels.filter((_, i) => scene.panes[i].group === group);
    weigh(own.flatMap(({ nodes }) => nodes));
    weigh(own.flatMap(({ links }) => links));
  }
  return panels;
}
