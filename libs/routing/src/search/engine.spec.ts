import { buildModel } from '../model/build-model';
import { CLOSED } from '../model/model';
import { waitingAfter } from '../model/route';
import { randomDay, range } from '../testing/random-days';
import { workbenchFor } from '../workbench';

const PENALTIES = { overload: 0.05, lateness: 0.002 };
const DAYS = range(120, (at) => ({ seed: at + 1, splits: at % 3 === 0 }));

function emptyPlanOf({ seed, splits }) {
  const { model, engine } = workbenchFor(buildModel(randomDay(seed, { orders: 14, trucks: 5, splits })));
  const load = (routes) =>
    engine.load({ routes, waiting: waitingAfter(model, routes), stock: model.stock }, seed, PENALTIES);
  load(model.trucks.map((_, truck) => ({ truck, visits: [] })));
  return { model, engine, load };
}

const energyOf = ({ cost, overload, lateness }) =>
  cost + PENALTIES.overload * overload + PENALTIES.lateness * lateness;

function expectSame(day, actual, expected) {
  const isSame = Math.abs(actual - expected) <= 1e-12 * CLOSED;
  expect({ ...day, figure: isSame ? expected : actual }).toEqual({ ...day, figure: expected });
}

test.each(['insert', 'force'])(
  '%s changes the cost and the penalties by exactly what it promised',
  (move) => {
    let placed = 0;
    for (const day of DAYS) {
      const { model, engine } = emptyPlanOf(day);
      for (const order of model.orders.keys()) {
        const before = energyOf(engine.state());
        const promised = engine[move](order);
        expectSame({ ...day, order }, energyOf(engine.state()) - before, promised);
        if (promised !== 0) placed++;
      }
      expect(move === 'insert' ? engine.state().broken : []).toEqual([]);
    }
    expect(placed).toBeGreaterThan(4 * DAYS.length);
  },
);

test('after moves that were kept and moves that were undone, the running figures are those of the plan', () => {
  for (const day of DAYS) {
    const { model, engine, load } = emptyPlanOf(day);
    for (const order of model.orders.keys()) engine.insert(order);
    engine.begin();
    engine.anneal(300, 20);
    const state = engine.state();
    const best = engine.best();

    load(state.routes);
    const fresh = engine.state();
    expect(fresh).toMatchObject({ broken: state.broken, overload: state.overload, lateness: state.lateness });
    expectSame(day, state.cost, fresh.cost);
    load(best.routes);
    expect(engine.state().broken).toEqual([]);
    expectSame(day, best.cost, engine.state().cost);
  }
});
