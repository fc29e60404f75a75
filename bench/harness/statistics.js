const sorted = (values) => values.toSorted((a, b) => a - b);

/** The nearest-rank percentile. */
export const percentile = (values, percent) => sorted(values)[Math.ceil((values.length * percent) / 100) - 1];

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Jain's index: 1 if all values are equal, 1/n if one has everything, and here 0 if none has anything. */
export const fairness = (values) => sum(values) ** 2 / (values.length * sum(values.map((value) => value ** 2))) || 0;

export function median(values) {
  const inOrder = sorted(values);
  const middle = (values.length - 1) / 2;
  return (inOrder[Math.floor(middle)] + inOrder[Math.ceil(middle)]) / 2;
}
