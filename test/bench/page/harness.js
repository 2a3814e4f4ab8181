// The half of the harness that runs in the page: `window.bench`, which the runner calls.
import { RICH_CSS, range } from './content.js';
import { Screen } from './screen.js';
import { stepMakers } from './steps.js';

const SETTLE_MS = 10000;
const channel = new MessageChannel();

/** Resolves in a task after the next frame's style, layout and paint. */
const frame = () =>
  new Promise((done) =>
    requestAnimationFrame(() => {
      channel.port1.onmessage = done;
      channel.port2.postMessage(0);
    }),
  );

/** Lets trailing work, such as overscan and debounced redraws, land inside the measurement. */
const drain = () => new Promise((done) => setTimeout(done, 120));

export function install(adapter) {
  const style = document.createElement('style');
  style.textContent = RICH_CSS;
  document.head.append(style);

  let grid, screen, makers, plan;
  let hitTest = false;
  let probeMs = 0;

  /** Waits frame by frame until `cells` are right on screen, and gives the frames it took. */
  async function settle(cells) {
    const deadline = performance.now() + SETTLE_MS;
    for (let frames = 1; ; frames++) {
      await frame();
      const start = performance.now();
      const fault = screen.firstFault(cells, hitTest);
      probeMs += performance.now() - start;
      if (!fault) return frames;
      if (start > deadline) throw new Error(`never settled: ${fault}`);
    }
  }

  window.bench = {
    idle: frame,

    async mount({ rows, columns, rich, auto, pinned, editable, variant }) {
      const edits = editable ? new Int32Array(rows * columns) : undefined;
      const value = (row, column) =>
        edits?.[row * columns + column] || 10000 + ((row * 7919 + column * 104729) % 89989);
      const data = { rows, columns, value, rich, auto, pinned };
      const start = performance.now();
      grid = await adapter.mount(document.getElementById('box'), data, variant);
      screen = new Screen(adapter, grid, data);
      makers = stepMakers(grid, screen, data, edits);
      await settle(screen.corners());
      const wall = performance.now() - start;
      await drain();
      return { wall, probeMs };
    },

    prepare(kind, count, warmUp) {
      plan = range(count, () => makers[kind](warmUp));
      hitTest = warmUp;
      probeMs = 0;
    },

    /** In lockstep: a step starts only once the last is verified, so skipped work earns nothing. */
    async play() {
      let frames = 0;
      for (const step of plan) frames += await settle(step());
      await drain();
      return { frames: frames / plan.length, probeMs };
    },

    /** Untimed, and with no waiting: every visible cell, then a hit-tested sample with headers. */
    audit() {
      const cells = screen.everything();
      const sample = [...screen.corners(), ...cells.filter((_, i) => i % 13 === 0)];
      const fault = screen.firstFault(cells, false) ?? screen.firstFault(sample, true);
      if (fault) throw new Error(`audit failed: ${fault}`);
    },

    destroy() {
      grid.destroy();
    },
  };
}
