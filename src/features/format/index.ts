import { css, html } from 'lit';
import { setting } from '../../api/setting.js';
import { isEmpty } from '../../model/compare.js';
import type { MatrixItem } from '../../model/item.js';
import { measureOfCell } from '../../model/measures.js';
import type { Pair } from '../../model/pair.js';
import { shownText, textOf } from '../../model/text.js';
import type { CellFormat } from '../../render/appearance.js';
import type { Content } from '../../render/content.js';
import type { Sizing } from '../../render/track-list.js';
import type { Scope } from '../../template/contract.js';
import { builtInConverters, CHECK_SIGNS } from '../../template/converters.js';
import { parseExpression } from '../../template/expression.js';
import { Tokens } from '../../template/tokens.js';
import type { Feature, FeatureHost } from '../feature.js';
import { measureFormatter } from './measures.js';

export const styles = css`
  @layer data-matrix {
    .dm-check {
      display: block;
      color: var(--_muted);
      text-align: center;
    }

    .dm-check.dm-yes {
      color: inherit;
      font-weight: 600;
    }
  }
`;

const MESSAGES = { yes: 'Yes', no: 'No' };

type Convert = (value: unknown) => unknown;

/** Compiles `value | FORMAT`. Throws if that cannot be read, or names no converter. */
function compile(host: FeatureHost, format: string): Convert {
  const { element } = host;
  const own = Object.keys(element.converters ?? {}).map((name) => [
    name,
    // Through the property, so that new functions under the same names need no new compile.
    (...args: [unknown]) => element.converters?.[name](...args),
  ]);
  const converters = { ...builtInConverters(host.locale), ...Object.fromEntries(own) };
  const tokens = new Tokens(`value | ${format}`);
  const expression = parseExpression(tokens, { converters, variables: [] });
  tokens.expect('');
  const convert: Convert = (value) =>
    expression({ item: { value }, context: element.context } as Scope, undefined);
  try {
    convert(1);
  } catch (error) {
    // `Intl` refuses a bad currency or number of digits only when it is first used.
    if (!own.length) throw error;
  }
  return convert;
}

/** Whether a converter has made nonsense of a value, as arithmetic does of a text. */
const isNonsense = (result: unknown, value: unknown): boolean =>
  isEmpty(result) || (textOf(result).includes('NaN') && !textOf(value).includes('NaN'));

/** Shows the cells that have no template through the converter in `format`, or as a pivot says. */
export function create(host: FeatureHost): Feature {
  let compiledFor: string | undefined;
  let read = setting('format', host.report, (text) => compile(host, text));
  let convert: Convert | undefined;
  let isMoney = false;
  let messages = MESSAGES;
  let formatMeasure = measureFormatter(host.locale);

  function format(value: unknown, row?: unknown, column?: unknown): unknown {
    if (isEmpty(value)) return value;
    if (!convert || (isMoney && measureOfCell(row, column)?.isUnitless)) {
      return formatMeasure(value, row, column);
    }
    try {
      const result = convert(value);
      return isNonsense(result, value) ? value : result;
    } catch {
      return value;
    }
  }

  function fill(content: Content, item: MatrixItem | undefined): void {
    const value = item?.value;
    const result = format(value, item?.row, item?.column);
    const answer = result === value ? -1 : CHECK_SIGNS.indexOf(result as string);
    if (answer < 0) return content.showText(shownText(result));
    const [name, label] = answer ? ['dm-yes', messages.yes] : ['', messages.no];
    content.showRendered(
      html`<span class="dm-check ${name}" role="img" aria-label=${label}>${result}</span>`,
    );
  }

  const service: CellFormat = Object.assign(format, { fill });
  return {
    services: { format: service },
    // This comes before the draw, in time for later features to size columns by their texts.
    size(sizing: Pair<Sizing>): Pair<Sizing> {
      const { element, locale } = host;
      const vocabulary = `${locale} ${Object.keys(element.converters ?? {})}`;
      if (vocabulary !== compiledFor) {
        read = setting('format', host.report, (text) => compile(host, text));
        formatMeasure = measureFormatter(locale);
      }
      compiledFor = vocabulary;
      messages = host.messages(MESSAGES);
      // A script may yet set the converter, along with the data.
      convert = host.base.lines.rows.length ? read(element.format) : undefined;
      isMoney = /^\s*currency\b/.test(element.format ?? '');
      return sizing;
    },
  };
}
