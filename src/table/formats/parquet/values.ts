import { convert } from 'hyparquet/src/convert.js';
import type { ColumnDecoder, SchemaElement } from 'hyparquet/src/types.js';
import { exactDecimal, fromFloat32, plainValue, timeText } from '../../exact.js';

/** Turns a value as it is stored into what it stands for. */
export interface Converter {
  /** Whether it gives the milliseconds of a date. */
  readonly isDate?: boolean;
  convert(stored: never): unknown;
}

const PER_MILLISECOND = { MILLIS: 1n, MICROS: 1000n, NANOS: 1_000_000n };

/** A signed integer from its bytes, the highest first. */
const integerOf = (bytes: Uint8Array): bigint =>
  BigInt.asIntN(
    bytes.length * 8,
    bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n),
  );

/** A decoder with which hyparquet gives the values as they are stored. */
export function storedForm(decoder: ColumnDecoder): ColumnDecoder {
  // Any annotation that it does not convert keeps it from converting INT96.
  const element: SchemaElement = {
    ...decoder.element,
    converted_type: 'INT_64',
    logical_type: undefined,
  };
  return { ...decoder, element, utf8: false };
}

export function converterFor(decoder: ColumnDecoder): Converter {
  const { type, logical_type: logical, converted_type: annotation, scale } = decoder.element;
  const [kind, annotatedUnit] = (logical?.type ?? annotation ?? '').split('_');
  const unit =
    PER_MILLISECOND[logical && 'unit' in logical ? logical.unit : (annotatedUnit as 'MILLIS')];

  if (kind === 'DECIMAL') {
    const decimals = scale ?? (logical?.type === 'DECIMAL' ? logical.scale : 0);
    return {
      convert: (stored: Uint8Array | bigint | number) =>
        exactDecimal(stored instanceof Uint8Array ? integerOf(stored) : stored, decimals),
    };
  }
  if (kind === 'DATE') return { isDate: true, convert: (days: number) => days * 86_400_000 };
  if (kind === 'TIMESTAMP')
    return { isDate: true, convert: (count: bigint) => Number(count / unit) };
  if (kind === 'TIME') return { convert: (count) => timeText(Number(BigInt(count) / unit)) };
  if (type === 'FLOAT') return { convert: fromFloat32 };

  const isSigned = logical?.type === 'INTEGER' ? logical.isSigned : kind === '' || kind === 'INT';
  if (isSigned && /^(?:INT32|INT64|DOUBLE|BOOLEAN)$/.test(type ?? ''))
    return { convert: plainValue };
  if (kind === 'UINT' || kind === 'INTEGER') {
    return {
      convert: (stored) => plainValue(BigInt.asUintN(type === 'INT64' ? 64 : 32, BigInt(stored))),
    };
  }
  // hyparquet has no reader for these, so they show as bytes.
  if (kind === 'INTERVAL' || kind === 'BSON') return { convert: plainValue };
  return { convert: (stored) => plainValue(convert([stored], decoder)[0]) };
}
