import { Legs } from './model/legs';
import type { Model } from './model/model';
import { type Neighbours, neighboursOf } from './model/neighbours';
import { Engine } from './search/engine';

const NEIGHBOURS = 64;

/** A model, with what is derived from it once and used by every stage. */
export interface Workbench {
  model: Model;
  legs: Legs;
  neighbours: Neighbours;
  engine: Engine;
}

export function workbenchFor(model: Model): Workbench {
  const neighbours = neighboursOf(model, NEIGHBOURS);
  return { model, legs: new Legs(model.legs), neighbours, engine: new Engine(model, neighbours) };
}
