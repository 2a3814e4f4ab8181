// The entry of dist/data-matrix-formats.min.js. It may run before or after the main script.
import { read as arrow } from './arrow/read-arrow.js';
import { read as parquet } from './parquet/read-parquet.js';
import { READERS, type Readers } from './reader.js';
import { read as xlsx } from './xlsx/read-xlsx.js';
import { write as writeXlsx } from './xlsx/write-xlsx.js';

Object.assign(globalThis, { [READERS]: { xlsx, parquet, arrow, writeXlsx } satisfies Readers });
