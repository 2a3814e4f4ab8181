import type { CSSResult, ReactiveController } from 'lit';
import type { Grid } from '../render/grid.js';
import type { RenderObserver } from '../render/observer.js';

/** All that a feature may know of the element. */
export interface FeatureHost {
  readonly grid: Grid;
}

/** A controller that lives while its attribute is set. `hostDisconnected` also ends it. */
export interface Feature extends ReactiveController, RenderObserver {}

export interface FeatureModule {
  readonly create: (host: FeatureHost) => Feature;
  readonly styles?: CSSResult;
}
