export { decimalMarkOf, type DecimalMark } from '../../model/meaning/locale.js';
export { isBoolean, isMissing, looksTyped, readNumber } from '../../model/meaning/numbers.js';
