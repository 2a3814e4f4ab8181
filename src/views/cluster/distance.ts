export type Distance = 'euclidean' | 'correlation';

/** The distance between two lines, over the places where neither is NaN. NaN if there are none. */
type Measure = (a: Float64Array, b: Float64Array) => number;

/** Scaled up for the places left out, so that a line with gaps does not seem near to all others. */
const euclidean: Measure = (a, b) => {
  let sum = 0;
  let count = 0;
  for (let at = 0; at < a.length; at++) {
    const difference = a[at] - b[at];
    if (Number.isNaN(difference)) continue;
    sum += difference * difference;
    count++;
  }
  return Math.sqrt((sum * a.length) / count);
};

/** One less Pearson's correlation. A line that does not vary is correlated with nothing. */
const correlation: Measure = (a, b) => {
  let [count, sumA, sumB, squaresA, squaresB, products] = [0, 0, 0, 0, 0, 0];
  let [firstA, firstB] = [0, 0];
  for (let at = 0; at < a.length; at++) {
    if (Number.isNaN(a[at] - b[at])) continue;
    // Counting from the first values keeps large numbers from drowning their differences.
    if (!count++) [firstA, firstB] = [a[at], b[at]];
    const x = a[at] - firstA;
    const y = b[at] - firstB;
    sumA += x;
    sumB += y;
    squaresA += x * x;
    squaresB += y * y;
    products += x * y;
  }
  const spread = Math.sqrt((count * squaresA - sumA ** 2) * (count * squaresB - sumB ** 2));
  return count ? 1 - (spread > 0 ? (count * products - sumA * sumB) / spread : 0) : NaN;
};

export const DISTANCES: Readonly<Record<Distance, Measure>> = { euclidean, correlation };
