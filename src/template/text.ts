import { textOf } from '../model/text.js';
import { parseExpression, type Expression, type Vocabulary } from './expression.js';
import { Tokens } from './tokens.js';

export interface ParseContext extends Vocabulary {
  report(problem: string): void;
}

export const nothing: Expression = () => undefined;

/** Runs one step of compiling; a mistake is reported and gives undefined. */
export function attempt<T>(context: ParseContext, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    context.report((error as Error).message);
    return undefined;
  }
}

/** Compiles an attribute's value, from `start` to its end, as one expression. */
export function parseValue(text: string, context: ParseContext, start = 0): Expression {
  const parsed = attempt(context, () => {
    const tokens = new Tokens(text, start);
    const expression = parseExpression(tokens, context);
    tokens.expect('');
    return expression;
  });
  return parsed ?? nothing;
}

/** An object may change and keep its identity, so it is compared by its text. */
export function comparable(read: Expression, text: (value: object) => string = String): Expression {
  return (scope, frame) => {
    const value: unknown = read(scope, frame);
    return typeof value === 'object' && value ? text(value) : value;
  };
}

/** Compiles text with `[[ ]]` in it. Pass its result through `textOf`. */
export function parseText(text: string, context: ParseContext): Expression {
  const pieces: Expression[] = [];
  const addLiteral = (literal: string): unknown => literal && pieces.push(() => literal);
  let done = 0;
  for (let open; (open = text.indexOf('[[', done)) >= 0;) {
    addLiteral(text.slice(done, open));
    const tokens = new Tokens(text, open + 2);
    attempt(context, () => {
      const expression = parseExpression(tokens, context);
      if (!text.startsWith(']]', tokens.position)) tokens.expected('"]]"');
      pieces.push(expression);
    });
    const close = text.indexOf(']]', tokens.position);
    done = close < 0 ? text.length : close + 2;
  }
  addLiteral(text.slice(done));

  if (pieces.length === 1) return comparable(pieces[0], textOf);
  return (scope, frame) => {
    let joined = '';
    for (let i = 0; i < pieces.length; i++) joined += textOf(pieces[i](scope, frame));
    return joined;
  };
}
