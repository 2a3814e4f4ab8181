import type { ReactiveController } from 'lit';
import type { Grid } from '../../render/grid.js';
import type { FeatureSettings } from '../settings.js';

export class Printer implements ReactiveController {
  readonly grid: Grid;

  constructor(element: FeatureSettings, grid: Grid) {
    this.grid = grid;
    element.addController(this);
  }

  hostConnected?(): void;
}
