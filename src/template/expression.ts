import type { GroupItem } from '../model/item.js';
import { confined, detached, member, readerOf } from './access.js';
import type { Converter, Scope } from './contract.js';
import type { Tokens } from './tokens.js';

/** The value of one `dm-for` variable, and the loops around it. */
export interface Frame {
  value: unknown;
  readonly outer: Frame | undefined;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- operators coerce as in JavaScript
export type Expression = (scope: Scope, frame: Frame | undefined) => any;

/** The words an expression may use besides the built-in names. */
export interface Vocabulary {
  readonly converters: Readonly<Record<string, Converter>>;
  /** The `dm-for` variables, innermost first. */
  readonly variables: readonly string[];
}

const MAX_DEPTH = 64;

const NAMES: Record<string, Expression> = {
  value: (scope) => confined(scope.item?.value),
  row: (scope) => confined(scope.item?.row),
  column: (scope) => confined(scope.item?.column),
  kind: (scope) => scope.item?.kind,
  rowIndex: (scope) => scope.item?.rowIndex,
  columnIndex: (scope) => scope.item?.columnIndex,
  gridRow: (scope) => scope.item?.gridRow,
  gridColumn: (scope) => scope.item?.gridColumn,
  group: (scope) => (scope.item as GroupItem | undefined)?.group,
  selected: (scope) => scope.selected,
  context: (scope) => confined(scope.context),
  error: (scope) => confined(scope.error),
};

const KEYWORDS: Record<string, unknown> = { true: true, false: false, null: null, undefined };
const WORD_OPERATORS: Record<string, string> = { gt: '>', gte: '>=', lt: '<', lte: '<=' };
const ESCAPES: Record<string, string> = { n: '\n', t: '\t' };

const PIPE = 1;
const CONDITIONAL = 2;
const UNARY = 10;

type Operator = [precedence: number, join: (a: Expression, b: Expression) => Expression];

const OPERATORS: Record<string, Operator> = {
  '??': [3, (a, b) => (s, f) => a(s, f) ?? b(s, f)],
  '||': [4, (a, b) => (s, f) => a(s, f) || b(s, f)],
  '&&': [5, (a, b) => (s, f) => a(s, f) && b(s, f)],
  /* eslint-disable eqeqeq -- these are the template language's own loose operators */
  '==': [6, (a, b) => (s, f) => a(s, f) == b(s, f)],
  '!=': [6, (a, b) => (s, f) => a(s, f) != b(s, f)],
  /* eslint-enable eqeqeq */
  '===': [6, (a, b) => (s, f) => a(s, f) === b(s, f)],
  '!==': [6, (a, b) => (s, f) => a(s, f) !== b(s, f)],
  '<': [7, (a, b) => (s, f) => a(s, f) < b(s, f)],
  '<=': [7, (a, b) => (s, f) => a(s, f) <= b(s, f)],
  '>': [7, (a, b) => (s, f) => a(s, f) > b(s, f)],
  '>=': [7, (a, b) => (s, f) => a(s, f) >= b(s, f)],
  '+': [8, (a, b) => (s, f) => a(s, f) + b(s, f)],
  '-': [8, (a, b) => (s, f) => a(s, f) - b(s, f)],
  '*': [9, (a, b) => (s, f) => a(s, f) * b(s, f)],
  '/': [9, (a, b) => (s, f) => a(s, f) / b(s, f)],
  '%': [9, (a, b) => (s, f) => a(s, f) % b(s, f)],
};

function lookUp<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** Evaluates arguments into one array, which every call reuses. */
function argumentsOf(list: Expression[]): Expression {
  const values: unknown[] = [];
  return (scope, frame) => {
    for (let i = 0; i < list.length; i++) values[i] = list[i](scope, frame);
    return values;
  };
}

function variable(loopsOut: number): Expression {
  return (_, frame) => {
    for (let i = 0; i < loopsOut; i++) frame = frame?.outer;
    return confined(frame?.value);
  };
}

/** Compiles the expression that the tokens start with, and leaves them at what follows it. */
export function parseExpression(tokens: Tokens, { converters, variables }: Vocabulary): Expression {
  function deeper(depth: number): number {
    if (depth >= MAX_DEPTH) tokens.fail(`the expression is more than ${MAX_DEPTH} levels deep`);
    return depth + 1;
  }

  function unknown(what: string, name: string, position: number, known: string[]): never {
    tokens.fail(`unknown ${what} "${name}"`, position, `; known: ${known.join(', ')}`);
  }

  function list(close: string, depth: number): Expression[] {
    const entries: Expression[] = [];
    while (!tokens.accept(close)) {
      if (entries.length && !tokens.accept(',')) tokens.expect(close);
      entries.push(expression(PIPE, depth));
    }
    return entries;
  }

  function enclosed(close: string, depth: number): Expression {
    const inner = expression(PIPE, depth);
    tokens.expect(close);
    return inner;
  }

  function primary(depth: number): Expression {
    const { current, position } = tokens;
    if (tokens.accept('(')) return enclosed(')', depth);
    if (tokens.accept('[')) {
      const entries = list(']', depth);
      return (s, f) => entries.map((entry) => entry(s, f));
    }
    let literal: unknown;
    if (/^\.?\d/.test(current)) {
      literal = Number(tokens.take());
    } else if (/^['"]./s.test(current)) {
      const quoted = tokens.take().slice(1, -1);
      literal = quoted.replace(/\\(.)/gs, (_, letter: string) => ESCAPES[letter] ?? letter);
    } else if (Object.hasOwn(KEYWORDS, current)) {
      literal = KEYWORDS[tokens.take()];
    } else {
      const loopsOut = variables.indexOf(tokens.name());
      if (loopsOut >= 0) return variable(loopsOut);
      const known = [...variables, ...Object.keys(NAMES)];
      return lookUp(NAMES, current) ?? unknown('name', current, position, known);
    }
    return () => literal;
  }

  /** Adds one member access or call to `owner`; undefined if none follows. */
  function postfix(owner: Expression, depth: number): Expression | undefined {
    const { position, text } = tokens;
    const dotted = tokens.accept('.') || tokens.accept('?.');
    let read: (target: unknown, scope: Scope, frame: Frame | undefined) => unknown;
    if (tokens.accept('[')) {
      const key = enclosed(']', depth);
      read = (target, s, f) => member(target, key(s, f));
    } else if (tokens.current === '(') {
      read = (target) => target;
    } else if (dotted) {
      const key = tokens.name();
      const reader = readerOf(key);
      read = (target) => reader(target, key);
    } else return undefined;

    if (!tokens.accept('(')) {
      return (s, f) => {
        const target: unknown = owner(s, f);
        return detached(read(target, s, f), target);
      };
    }
    const args = argumentsOf(list(')', depth));
    return (s, f) => {
      const target: unknown = owner(s, f);
      if (target == null) return undefined;
      const callee = read(target, s, f);
      if (typeof callee !== 'function') {
        throw new TypeError(`Not a function at position ${position + 1} of "${text}"`);
      }
      return confined(Reflect.apply(callee, target, args(s, f)));
    };
  }

  function operand(depth: number): Expression {
    if (/^[!+-]$/.test(tokens.current)) {
      const sign = tokens.take();
      const inner = expression(UNARY, depth);
      if (sign === '!') return (s, f) => !inner(s, f);
      return sign === '-' ? (s, f) => -inner(s, f) : (s, f) => +inner(s, f);
    }
    let chain = primary(depth);
    for (let next; (next = postfix(chain, depth)); depth = deeper(depth)) chain = next;
    return chain;
  }

  function converted(input: Expression, depth: number): Expression {
    const { position } = tokens;
    const name = tokens.name();
    const convert = lookUp(converters, name);
    if (typeof convert !== 'function') {
      unknown('converter', name, position, Object.keys(converters));
    }
    const args = argumentsOf([input, ...(tokens.accept('(') ? list(')', depth) : [])]);
    return (s, f) => confined(Reflect.apply(convert, undefined, args(s, f)));
  }

  function expression(minimum: number, depth: number): Expression {
    depth = deeper(depth);
    for (let left = operand(depth); ; depth = deeper(depth)) {
      const operator = lookUp(OPERATORS, lookUp(WORD_OPERATORS, tokens.current) ?? tokens.current);
      if (operator && operator[0] >= minimum) {
        tokens.take();
        left = operator[1](left, expression(operator[0] + 1, depth));
      } else if (minimum <= CONDITIONAL && tokens.accept('?')) {
        const test = left;
        const yes = enclosed(':', depth);
        const no = expression(CONDITIONAL, depth);
        left = (s, f) => (test(s, f) ? yes(s, f) : no(s, f));
      } else if (minimum <= PIPE && tokens.accept('|')) {
        left = converted(left, depth);
      } else return left;
    }
  }

  return expression(PIPE, 0);
}
