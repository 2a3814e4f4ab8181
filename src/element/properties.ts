import type { LitElement } from 'lit';
import type { DataMatrixElement } from './data-matrix.js';

type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** The names of the members that can be set and are not methods. */
type Settable<T> = {
  [Name in keyof T]-?: T[Name] extends (...args: never[]) => unknown
    ? never
    : IsSame<Pick<T, Name>, Readonly<Pick<T, Name>>> extends true
      ? never
      : Name;
}[keyof T];

type PropertyName = Exclude<Settable<DataMatrixElement>, keyof LitElement>;

/** What a framework may set. It is read off the class, so it cannot fall behind. */
export type MatrixProperties<R, C, V> = {
  [Name in PropertyName]?: DataMatrixElement<R, C, V>[Name];
};
