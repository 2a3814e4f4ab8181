// Runs in the page, as a classic script. Each contestant draws the same arrays into the same box.
/* global Plotly, echarts */
const box = document.querySelector('#box');
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
let data, matrix;

async function mountMatrix(properties) {
  matrix = Object.assign(document.createElement('data-matrix'), properties);
  matrix.source = globalThis.DataMatrix.fromArray(data);
  matrix.style.height = '100%';
  box.append(matrix);
  await matrix.updateComplete;
  const root = matrix.shadowRoot;
  // Asking in each frame would add frames that the other contestants do not pay for.
  while (root.querySelector('[aria-busy]')) {
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(root, { subtree: true, attributeFilter: ['aria-busy'] });
    });
    await matrix.updateComplete;
  }
}

/** Whether the canvas has a colour near its last cell, which is painted last. */
function isPainted() {
  const canvas = matrix.shadowRoot.querySelector('[part=canvas]');
  const [{ left, top, width, height }, view] = [canvas, viewport()].map((one) =>
    one.getBoundingClientRect(),
  );
  const x = Math.floor(((view.right - 9 - left) / width) * canvas.width);
  const y = Math.floor(((view.bottom - 9 - top) / height) * canvas.height);
  const probe = new OffscreenCanvas(1, 1).getContext('2d');
  probe.drawImage(canvas, x, y, 1, 1, 0, 0, 1, 1);
  const [red, green, blue, alpha] = probe.getImageData(0, 0, 1, 1).data;
  return alpha > 0 && Math.min(red, green, blue) < 250;
}

const CONTESTANTS = {
  'data-matrix': () => mountMatrix({ heat: true, legend: true, zoom: 'fit', zoomable: true }),
  plotly: () => Plotly.newPlot(box, [{ type: 'heatmap', z: data }], { margin: { t: 20 } }),
  echarts() {
    const chart = echarts.init(box);
    const axis = (length) => ({ type: 'category', data: Array.from({ length }, (_, at) => at) });
    const finished = new Promise((resolve) => chart.on('finished', resolve));
    const cells = data.flatMap((row, y) => row.map((value, x) => [x, y, value]));
    chart.setOption({
      animation: false,
      xAxis: axis(data[0].length),
      yAxis: axis(data.length),
      visualMap: { min: 0, max: 100 },
      series: { type: 'heatmap', data: cells, progressive: 0 },
    });
    return finished;
  },
  /** Reads each cell through a function, averages into pixels and looks the colours up. */
  'bare loop'() {
    const cell = (row, column) => data[row][column];
    const [rows, columns] = [data.length, data[0].length];
    const [height, width] = [Math.min(rows, box.clientHeight), Math.min(columns, box.clientWidth)];
    const [sums, counts] = [new Float32Array(width * height), new Uint16Array(width * height)];
    for (let row = 0; row < rows; row++) {
      const start = Math.floor((row * height) / rows) * width;
      for (let column = 0; column < columns; column++) {
        const at = start + Math.floor((column * width) / columns);
        sums[at] += cell(row, column);
        counts[at]++;
      }
    }
    const colors = new Uint32Array(256).map((_, shade) => 0xff800000 + shade * 0x101);
    const image = new ImageData(width, height);
    const pixels = new Uint32Array(image.data.buffer);
    for (let at = 0; at < pixels.length; at++) {
      pixels[at] = colors[Math.floor((sums[at] / counts[at]) * 2.55)];
    }
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.style.cssText = 'width: 100%; height: 100%; image-rendering: pixelated';
    box.appendChild(canvas).getContext('2d').putImageData(image, 0, 0);
  },
};

const viewport = () => matrix.shadowRoot.querySelector('[part=viewport]');

/** The zoom at which each kind of step starts, and one step. */
const STEPS = {
  zoom: [
    'fit',
    (step, count) => {
      const init = { ctrlKey: true, clientX: 500, clientY: 300, deltaY: step < count / 2 ? -7 : 7 };
      viewport().dispatchEvent(new WheelEvent('wheel', init));
    },
  ],
  pan: [0.15, () => viewport().scrollBy(30, 6)],
  change: ['fit', (step) => matrix.source.setCell(step, step, 50, step, step)],
  jump: [1, (step) => viewport().scrollTo((step % 2) * 9000 + step, (step % 2) * 3000 + step)],
};

globalThis.heat = {
  prepare(rows, columns) {
    data = Array.from({ length: rows }, (_, y) =>
      Array.from({ length: columns }, (_, x) => 50 + 25 * (Math.sin(x / 23) + Math.cos(y / 17))),
    );
  },
  async draw(name) {
    await CONTESTANTS[name]();
    await frame();
  },
  async startSteps(kind) {
    if (!isPainted()) throw new Error('The heatmap has not been drawn whole.');
    // The jump is that of a plain matrix, as in the other scenarios.
    const plain = {
      heat: false,
      zoom: undefined,
      zoomable: false,
      rowHeight: 28,
      columnWidth: 100,
    };
    Object.assign(matrix, kind === 'jump' ? plain : { zoom: STEPS[kind][0] });
    for (let waited = 0; waited < 10; waited++) await frame();
  },
  async play(kind, count) {
    for (let step = 0; step < count; step++) {
      STEPS[kind][1](step, count);
      await frame();
    }
  },
};
