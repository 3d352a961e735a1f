import { specimensOf } from './model/build-model';
import { CLOSED, largestPart, mayTake } from './model/model';
import { loadingVisit } from './model/route';
import { activitiesOf } from './timing/route-activities';
import type { Workbench } from './workbench';

/** Of one truck of each kind, those that pass each test and all before it. */
export interface Candidates {
  allowed: number[];
  reaching: number[];
  /** Those that hold the order, or a part of it. */
  holding: number[];
  inTime: number[];
  inRange: number[];
}

/** Tells what stands between an order and the trucks, even if they had nothing else to do. */
export class Obstacles {
  private readonly specimens: number[];
  private readonly reached = new Map<string, Set<number>>();

  constructor(private readonly bench: Workbench) {
    this.specimens = specimensOf(bench.model);
  }

  candidatesFor(position: number): Candidates {
    const { model, legs, engine } = this.bench;
    const order = model.orders[position];
    const allowed = this.specimens.filter((truck) => mayTake(model, truck, order));
    const reaching = allowed.filter((truck) => {
      const { depot, endPlace, trips } = model.trucks[truck];
      const returns = endPlace === depot || order.isPickup;
      if (returns && endPlace !== depot && trips === 1) return false;
      return (
        this.isLinked(depot, order.place, 'out') && (!returns || this.isLinked(depot, order.place, 'back'))
      );
    });
    const holding = reaching.filter((truck) => largestPart(order, model.trucks[truck].capacity) > 0);
    const tripOf = (truck: number) =>
      activitiesOf(model, legs, {
        truck,
        visits: [loadingVisit(), { order: position, quantity: 0, window: 0, joins: false }],
      });
    const inTime = (holding.length > 0 ? holding : reaching).filter((truck) => {
      const day = engine.shortestDay(truck, tripOf(truck));
      return day !== null && day.seconds <= model.trucks[truck].maxSeconds;
    });
    const inRange = inTime.filter((truck) => {
      const [out, back] = tripOf(truck).map(({ metres }) => (metres === CLOSED ? 0 : metres));
      return out + back <= model.trucks[truck].maxMetres;
    });
    return { allowed, reaching, holding, inTime, inRange };
  }

  /** Directly, or by way of other customers that have orders. */
  private isLinked(depot: number, place: number, way: 'out' | 'back'): boolean {
    const { legs, model } = this.bench;
    const isOpen = (near: number, far: number) =>
      (way === 'out' ? legs.metres(near, far) : legs.metres(far, near)) < CLOSED;
    if (isOpen(depot, place)) return true;
    let reached = this.reached.get(`${way} ${depot}`);
    if (!reached) {
      reached = new Set([depot]);
      for (const near of reached)
        for (let far = model.depots.length; far < legs.nowhere; far++)
          if (isOpen(near, far)) reached.add(far);
      this.reached.set(`${way} ${depot}`, reached);
    }
    return reached.has(place);
  }
}
