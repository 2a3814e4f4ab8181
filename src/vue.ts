// Types only: `import type {} from 'data-matrix-element/vue'` teaches Vue's templates the element.
import type { HTMLAttributes as Attributes, PublicProps } from 'vue';
import type { DataMatrixElement, MatrixEventMap } from './element.js';
import type { MatrixProperties } from './element/properties.js';

/** Vue checks `@matrix-sort` as `onMatrixSort`. */
type Listeners<Events> = {
  [
    Type in keyof Events as Type extends `matrix-${infer Name}`
      ? `onMatrix${Capitalize<Name>}`
      : never
  ]?: (event: Events[Type]) => void;
};

type Props<R, C, V> = Attributes &
  PublicProps &
  MatrixProperties<R, C, V> &
  Listeners<MatrixEventMap<R, C, V>>;

declare module 'vue' {
  interface GlobalComponents {
    'data-matrix': new <R, C, V>(
      props: Props<R, C, V>,
    ) => DataMatrixElement<R, C, V> & { $props: Props<R, C, V> };
  }

  interface HTMLAttributes {
    slot?: string;
    [binding: `dm-${string}`]: string | boolean | undefined;
  }
}
