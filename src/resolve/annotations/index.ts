import type { Annotation } from '../../../builders/model/index.js';
import type { Scene } from '../scene.js';
import { areaAnnotations } from './areas.js';
import { differenceAnnotations } from './differences.js';
import type { Plot } from './plot.js';
import { pointAnnotations } from './points.js';
import { ruleAnnotations } from './rules.js';
import { totalAnnotations } from './totals.js';

export function resolveAnnotations(plot: Plot, scene: Scene): Annotation[] {
  return [
    areaAnnotations,
    ruleAnnotations,
    differenceAnnotations,
    pointAnnotations,
    totalAnnotations,
  ].flatMap<Annotation>((resolve) => resolve(plot, scene));
}
