import { colord, extend } from 'colord';
import lab from 'colord/plugins/lab';

extend([lab as any]);

/** Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB. */
// prettier-ignore
const MATRICES = {
  typical: [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
  protanopia: [[0.152286, 1.052583, -0.204868], [0.114503, 0.786281, 0.099216], [-0.003882, -0.048116, 1.051998]],
  deuteranopia: [[0.367322, 0.860646, -0.227968], [0.280085, 0.672501, 0.047413], [-0.01182, 0.04294, 0.968881]],
  tritanopia: [[1.255528, -0.076749, -0.178779], [-0.078411, 0.930809, 0.147602], [0.004733, 0.691367, 0.3039]],
};

export type Vision = keyof typeof MATRICES;
export const visions = Object.keys(MATRICES) as Vision[];

const toLinear = (part: number) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
const toGamma = (part: number) => (part <= 0.0031308 ? part * 12.92 : 1.055 * part ** (1 / 2.4) - 0.055);

export function seenWith(vision: Vision, color: string) {
  const { r, g, b } = colord(color).toRgb();
  const linear = [r, g, b].map((part) => toLinear(part / 255));
  const [red, green, blue] = MATRICES[vision].map(
    (row) => 255 * toGamma(row.reduce((sum, weight, i) => sum + weight * linear[i], 0)),
  );
  return colord({ r: red, g: green, b: blue });
}

/** CIEDE2000, from 0 to 100. */
export const distance = (a: string, b: string, vision: Vision): number =>
  100 * seenWith(vision, a).delta(seenWith(vision, b));

/** The distance for whoever sees the least of it. */
export const leastDistance = (a: string, b: string): number =>
  Math.min(...visions.map((vision) => distance(a, b, vision)));
