import { createMatrix, fromRecords, range, remote } from '../../src/index.ts';

export const FIELDS = ['x', 'y'];

/** A value names the cell that it is meant for, so one that lands elsewhere gives itself away. */
export const valueFor = (id, field, size) => size * 1000 + id * 2 + FIELDS.indexOf(field);
export const isMeantFor = (value, id, field) => value % 1000 === valueFor(id, field, 0);
export const firstValue = (id, field) => valueFor(id, field, (id * 7) % 10);

/** Records behind a source of some kind, with writes that end when, and as, the test says. */
export class Store {
  /** The writes that have begun and not ended. Each is a function that takes whether to accept. */
  waiting = [];
  misplaced = [];
  #made = 0;

  constructor(kind, count, isSlow) {
    this.kind = kind;
    this.isSlow = isSlow;
    this.records = Array.from({ length: count }, () => this.create());
    this.source = this[kind]();
  }

  create() {
    const id = this.#made++;
    return { id, name: `r${id}`, x: firstValue(id, 'x'), y: firstValue(id, 'y') };
  }

  /** Tells the element that the records have changed. */
  changed(element) {
    if (this.kind === 'remote') this.source.invalidate();
    else if (this.kind === 'keyless') element.source = this.keyless();
    else this.source.notify();
  }

  #write(id, field, value, notify) {
    const apply = () => {
      const record = this.records.find((one) => one.id === id);
      if (!record) throw new Error('Refused: no such record');
      if (!isMeantFor(value, id, field)) this.misplaced.push(`${value} in r${id} ${field}`);
      record[field] = value;
      notify?.();
    };
    if (!this.isSlow) return apply();
    return new Promise((resolve, reject) => {
      this.waiting.push((accept) => (accept ? resolve() : reject(new Error('Refused'))));
    }).then(apply);
  }

  keyed() {
    return createMatrix({
      rows: this.records,
      columns: FIELDS,
      rowKey: ({ id }) => id,
      cell: (record, field) => record[field],
      setCell: ({ id }, field, value) => this.#write(id, field, value, () => this.source.notify()),
    });
  }

  /** As a framework gives it: new header objects each time, no keys, and no notifications. */
  keyless() {
    const byId = (id) => this.records.find((one) => one.id === id);
    return {
      rows: this.records.map(({ id, name }) => ({ id, name })),
      columns: FIELDS.map((label) => ({ label })),
      cell: ({ id }, { label }) => byId(id)?.[label],
      setCell: ({ id }, { label }, value) => this.#write(id, label, value),
    };
  }

  /** It reads and writes by index alone. */
  lazy() {
    const { records } = this;
    return createMatrix({
      get rows() {
        return range(records.length, (index) => records[index]?.name);
      },
      columns: FIELDS,
      cell: (_, field, index) => records[index]?.[field],
      setCell: (_, field, value, index) =>
        this.#write(records[index].id, field, value, () => this.source.notify()),
    });
  }

  named() {
    return fromRecords(this.records, { header: 'name', fields: FIELDS, recordsAs: 'rows' });
  }

  remote() {
    const load = async ({ rows, sort }) => {
      const [key] = sort.rows;
      const order = (a, b) => (key ? (key.descending ? -1 : 1) * (a[key.by] - b[key.by]) : 0);
      const block = this.records.toSorted(order).slice(rows.start, rows.end);
      return {
        rowCount: this.records.length,
        columnCount: FIELDS.length,
        rows: block.map(({ id, name }) => ({ id, name })),
        columns: FIELDS,
        cells: block.map((record) => FIELDS.map((field) => record[field])),
      };
    };
    const save = ({ row, column, value }) => this.#write(row.id, column, value);
    return remote({ load, save, blockSize: { rows: 4 } });
  }
}
