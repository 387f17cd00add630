/** Radius and opacity at the start, the middle and the end of a round of each atmosphere. */
// prettier-ignore
export const GLOWS: Record<string, number[][]> = {
  ripple: [[3, 0.7], [10, 0.35], [17, 0]],
  breath: [[5, 0.2], [10, 0.45], [5, 0.2]],
  reveal: [[6, 0], [6, 0.9], [6, 0]],
};
