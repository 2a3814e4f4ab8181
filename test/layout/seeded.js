/** Repeatable whole numbers from 0 up to, but without, a limit. */
export function seeded(seed) {
  const MODULUS = 2147483647;
  let state = seed * 104729;
  return (limit) => {
    state = (state * 48271) % MODULUS;
    return Math.floor((state / MODULUS) * limit);
  };
}
