// Gathers one contestant's samples and failures, by scenario.

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

function summarise({ samples, ...faults }) {
  const keys = Object.keys(samples[0] ?? {});
  const medians = keys.map((key) => [key, median(samples.map((sample) => sample[key]))]);
  return { ...faults, ...Object.fromEntries(medians), cpuSamples: samples.map(({ cpu }) => cpu) };
}

export class Results {
  #entries = {};

  add(scenario, sample) {
    this.#entry(scenario).samples.push(sample);
  }

  /** A scenario that has worked before is only marked as flaky, and is tried again. */
  fail(scenario, reason) {
    const entry = this.#entry(scenario);
    if (entry.samples.length > 0) (entry.failures ??= []).push(reason);
    else entry.cannot = reason;
  }

  isGivenUp(scenario) {
    return this.#entries[scenario]?.cannot !== undefined;
  }

  medians() {
    return Object.fromEntries(
      Object.entries(this.#entries).map(([scenario, entry]) => [scenario, summarise(entry)]),
    );
  }

  #entry(scenario) {
    return (this.#entries[scenario] ??= { samples: [] });
  }
}
