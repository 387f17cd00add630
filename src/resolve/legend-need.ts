import type { Scene } from './scene.js';

/** Whether a legend would only say what the chart says already, and the document has not asked for one. */
export function isLegendRedundant(scene: Scene, isRacing: boolean): boolean {
  const { options, colors } = scene;
  if (repeatsAxisTitle(scene)) return !options.legend?.enable;
  return !options.legend && !colors.ramp && (isRacing ? namesRunners(scene) : namesMarks(scene));
}

function repeatsAxisTitle({ spec, shape, colors }: Scene): boolean {
  if (spec.arrangement === 'bins') return shape.channels.color.real.length === 0;
  return spec.form === 'steps' && colors.items.length === 1;
}

/** Racing bars and slices are named where they are, and most of a legend's entries would be out of view. */
function namesRunners({ spec, shape: { encoding }, colors }: Scene): boolean {
  return (
    spec.race !== 'growth' &&
    encoding.color.every((field) => encoding.category.includes(field) || colors.items.length === 1)
  );
}

function namesMarks({ spec, shape: { encoding, channels } }: Scene): boolean {
  if (!spec.named) return false;
  // Inner rings and outer circles often have no room for their names.
  if (['rings', 'circles'].includes(spec.family) && encoding.category.length > 1) return false;
  const naming = encoding.stages[0] ?? encoding.category.slice(0, 1);
  return channels.color.real.every(({ id }) => naming.some((field) => field.id === id));
}
