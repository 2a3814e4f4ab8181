// Types only: `import type {} from 'data-matrix-element/react'` teaches JSX the element.
import type { DetailedHTMLProps, HTMLAttributes, ReactElement } from 'react';
import type { DataMatrixElement, MatrixEventMap } from './element.js';
import type { MatrixProperties } from './element/properties.js';

/** React listens to the name after `on` as it is written: `onmatrix-sort`. */
type Listeners<Events> = {
  [Type in keyof Events & string as `on${Type}`]?: (event: Events[Type]) => void;
};

/** `pinnedRows` gives `pinned-rows`. */
type Hyphenated<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Hyphenated<Rest>}`
  : Name;

/** An attribute can give a number as text, and turn a switch on with no value. */
type AttributeValue<Value> = Value extends number
  ? Value | string
  : Value extends true
    ? true | ''
    : Value;

/** TypeScript lets any name with a hyphen pass unchecked, unless it is declared. */
type Attributes<Properties = Omit<MatrixProperties<unknown, unknown, unknown>, 'styleSheets'>> = {
  [Name in keyof Properties as Exclude<Hyphenated<Name>, Name>]: AttributeValue<Properties[Name]>;
};

export type DataMatrixProps<R = unknown, C = unknown, V = unknown> = DetailedHTMLProps<
  HTMLAttributes<DataMatrixElement<R, C, V>>,
  DataMatrixElement<R, C, V>
> &
  MatrixProperties<R, C, V> &
  Attributes &
  Listeners<MatrixEventMap<R, C, V>>;

/**
 * JSX has no generic tags. To let the source's types reach events and renderers, write
 * `const Matrix = 'data-matrix' as unknown as DataMatrixTag`.
 */
export type DataMatrixTag = <R, C, V>(props: DataMatrixProps<R, C, V>) => ReactElement;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's own
  namespace JSX {
    interface IntrinsicElements {
      // eslint-disable-next-line @typescript-eslint/no-explicit-any -- any source, and any listener for it
      'data-matrix': DataMatrixProps<any, any, any>;
    }
  }
}
