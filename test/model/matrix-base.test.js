import { expect, nextFrame } from '@open-wc/testing';
import { createMatrix, MatrixBase } from '../../src/model.ts';
import { cellsOf, changesOf } from './helpers.js';

const cell = (row, column) => row * column;
const plain = (rows = [3, 1, 2]) => createMatrix({ rows, columns: [1], cell });

class WithFields extends MatrixBase {
  rows = [3, 1, 2];
  columns = [3, 1, 2];
}

class WithAccessors extends MatrixBase {
  #rows = [3, 1, 2];
  #columns = [3, 1, 2];
  get rows() {
    return this.#rows;
  }
  set rows(rows) {
    this.#rows = rows;
  }
  get columns() {
    return this.#columns;
  }
  set columns(columns) {
    this.#columns = columns;
  }
}

/** Wraps what it hands out and passes itself as `this`, as Vue's reactive() does. */
const deepProxy = (object) =>
  new Proxy(object, {
    get(target, key, receiver) {
      const value = Reflect.get(target, key, receiver);
      return typeof value === 'object' && Object.isExtensible(value) ? deepProxy(value) : value;
    },
    set: (target, key, value, receiver) => Reflect.set(target, key, value, receiver),
  });

const MATRICES = {
  'class fields': () => new WithFields(),
  'accessors over #private fields': () => new WithAccessors(),
  'a frozen definition': () =>
    createMatrix(Object.freeze({ rows: [3, 1, 2], columns: [3, 1, 2], cell })),
  "a framework's proxy": () => deepProxy(new WithFields()),
};

const EDITS = [
  (owner, axis) => owner[axis].push(4, 5, 6),
  (owner, axis) => owner[axis].splice(0, 2, 9),
  (owner, axis) => owner[axis].sort().length,
  (owner, axis) => owner[axis].shift(),
  (owner, axis) => (owner[axis][0] = 8),
  (owner, axis) => (owner[axis].length = 1),
  (owner, axis) => (owner[axis] = [7]),
  (owner, axis) => owner[axis].unshift(0),
];

describe('MatrixBase', () => {
  for (const [name, make] of Object.entries(MATRICES)) {
    for (const axis of ['rows', 'columns']) {
      it(`tells of each change to its ${axis} once, with ${name}`, () => {
        const matrix = make();
        const expected = { [axis]: [3, 1, 2] };
        const changes = changesOf(matrix);
        for (const edit of EDITS) {
          expect(edit(matrix, axis)).to.eql(edit(expected, axis));
          expect([...matrix[axis]]).to.eql(expected[axis]);
          expect(changes.splice(0)).to.eql([{ type: 'all' }]);
        }
      });
    }
  }

  it('watches an axis that was taken before anyone subscribed', () => {
    const matrix = new WithFields();
    const { rows } = matrix;
    const changes = changesOf(matrix);
    rows.pop();
    expect(changes).to.have.length(1);
    expect(matrix.rows).to.equal(rows);
  });

  it('watches a set', () => {
    const matrix = plain(new Set([1]));
    const changes = changesOf(matrix);
    matrix.rows.add(2).add(3);
    expect([changes.length, matrix.rows.size, matrix.rows.has(2)]).to.eql([2, 3, true]);
    expect(cellsOf(matrix)).to.eql([[1], [2], [3]]);
  });

  it('asks Vue to wrap a watched array but not a watched set', () => {
    expect([plain().rows.__v_skip, plain(new Set()).rows.__v_skip]).to.eql([undefined, true]);
  });

  it('reads frozen axes, and can be frozen itself', () => {
    expect(cellsOf(plain(Object.freeze([2])))).to.eql([[2]]);
    expect(cellsOf(Object.freeze(plain([2])))).to.eql([[2]]);
  });

  it('says exactly what changed', () => {
    const matrix = deepProxy(plain());
    const changes = changesOf(matrix);
    matrix.notifyCell(2, 0);
    matrix.notifyRow(1);
    matrix.notifyColumn(0);
    expect(changes).to.eql([
      { type: 'cell', rowIndex: 2, columnIndex: 0 },
      { type: 'line', axis: 'rows', index: 1 },
      { type: 'line', axis: 'columns', index: 0 },
    ]);
  });

  it('ends one subscription at once and leaves another of the same listener', () => {
    const matrix = plain();
    let calls = 0;
    const listener = () => calls++;
    matrix.subscribe(() => end());
    const end = matrix.subscribe(listener);
    matrix.subscribe(listener);
    matrix.notify();
    expect(calls).to.equal(1);
  });

  it('reports a listener that throws and still tells the others', async () => {
    const matrix = plain();
    const failure = new Error('A listener failed on purpose');
    matrix.subscribe(() => {
      throw failure;
    });
    const changes = changesOf(matrix);
    const { onerror } = window;
    const reported = [];
    window.onerror = (...args) => reported.push(args[4]) > 0;
    try {
      matrix.notify();
      await nextFrame();
    } finally {
      window.onerror = onerror;
    }
    expect(changes).to.have.length(1);
    expect(reported).to.eql([failure]);
  });
});

describe('createMatrix', () => {
  it('makes the matrix the `this` of getters', () => {
    const matrix = createMatrix({
      columns: [1],
      get rows() {
        return this.columns.map((n) => n * 10);
      },
      cell,
    });
    matrix.columns = [2];
    expect(cellsOf(matrix)).to.eql([[40]]);
  });

  it("hears and ends the definition's own subscription too", () => {
    const listeners = new Set();
    const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
    const matrix = createMatrix({ rows: [], columns: [], cell, subscribe });
    let calls = 0;
    const end = matrix.subscribe(() => calls++);
    matrix.notify();
    expect([calls, listeners.size]).to.eql([1, 1]);
    end();
    matrix.notify();
    expect([calls, listeners.size]).to.eql([1, 0]);
  });
});
