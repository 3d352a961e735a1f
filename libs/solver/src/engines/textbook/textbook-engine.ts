/** Chen Zhong-shi's table method, step for step: the dual simplex method on the cost table itself. */
import { sum } from '../../model/arrays';
import { Flows, type Network } from '../../model/model';
import type { TextbookTable } from '../../solution';
import { type Engine, type Optimum, type TextbookTables, TOO_WIDE } from '../engine';
import type { StepLog } from '../step-log';
import { Equation } from './equation';

/** The trace holds a table per step, so it grows with the cube of this. */
const MAX_PLACES = 100;

export const textbookEngine: Engine = {
  name: 'textbook',
  stepNote:
    'Each step takes the equation with the most negative amount and makes its cheapest cell basic. ' +
    'Delta is the reduced cost of that cell.',

  objection({ grid, limits, wideCosts }) {
    if (grid.depots + grid.customers > MAX_PLACES) {
      return (
        `The textbook method keeps a table for every step, so it takes at most ${MAX_PLACES} rows and ` +
        'columns together. Use "table", which is the same method for large problems.'
      );
    }
    if (limits.count() > 0) {
      return 'The textbook method has no way to limit what a single cell carries. Use "table" or "auto".';
    }
    return wideCosts ? TOO_WIDE : undefined;
  },

  solve: (network, log) => new TextbookRun(network, log).solve(),
};

class TextbookRun {
  private readonly reducedCosts: number[][];
  private readonly equations: Equation[];
  private readonly prices: Float64Array;
  private readonly columns: number;
  private objective: number;
  /** Steps since the objective last rose. */
  private stalled = 0;

  constructor(
    private readonly network: Network,
    private readonly log: StepLog,
  ) {
    const { supply, grid } = network;
    const surplus = sum(supply) - sum(network.demand);
    const demand = surplus > 0 ? [...network.demand, surplus] : [...network.demand];
    const costs = Array.from(supply, (_, row) =>
      demand.map((_, column) => (column < grid.customers ? grid.cost(row, column) : 0)),
    );
    // The method starts from costs that are not negative. A constant shift changes no decision.
    const lowest = Math.min(0, ...costs.flat());
    if (lowest < 0) log.notes.push('Every cell was raised by the same amount, so that none starts negative.');
    this.reducedCosts = costs.map((row) => row.map((cost) => cost - lowest));
    this.objective = lowest * sum(supply);
    this.columns = demand.length;
    this.equations = startingEquations([...supply], demand);
    this.prices = new Float64Array(supply.length);
  }

  solve(): Optimum {
    const start = this.table();
    const steps: TextbookTables['steps'][number][] = [];
    for (let equation = this.nextEquation(); equation; equation = this.nextEquation()) {
      this.step(equation);
      if (steps.length === this.log.kept) continue;
      steps.push({
        equation: this.equations.indexOf(equation) + 1,
        cell: equation.cell,
        table: this.table(),
      });
    }
    return { flows: this.flows(), prices: this.prices, tables: { start, steps } };
  }

  /** The most negative equation; or, while ties threaten a cycle, Bland's choice, which cannot. */
  private nextEquation(): Equation | undefined {
    const rank = this.stalled > this.equations.length ? 'cell' : 'amount';
    const negative = this.equations.filter(({ amount }) => amount < 0);
    return negative.sort((a, b) => a[rank] - b[rank]).at(0);
  }

  private step(equation: Equation): void {
    const { row, column, delta } = this.cheapestCell(equation);
    this.objective -= delta * equation.amount;
    this.stalled = delta > 0 ? 0 : this.stalled + 1;
    this.log.record(equation.amount, row, column, delta, this.objective);

    this.reducedCosts.forEach((cells, i) => {
      this.prices[i] -= delta * equation.rowSigns[i];
      for (let j = 0; j < cells.length; j++) cells[j] += delta * equation.coefficient(i, j);
    });
    for (const other of this.equations) {
      if (other === equation) continue;
      other.add(equation, other.coefficient(row, column));
      // The paper negates only what was negative before. An amount that rises from zero needs it too.
      if (other.cell === 0 && other.amount > 0) other.negate();
    }
    equation.negate();
    equation.cell = row * this.columns + column + 1;
  }

  private cheapestCell(equation: Equation): { row: number; column: number; delta: number } {
    let best = { row: 0, column: 0, delta: Infinity };
    this.reducedCosts.forEach((cells, row) => {
      cells.forEach((delta, column) => {
        if (delta < best.delta && equation.coefficient(row, column) === -1) best = { row, column, delta };
      });
    });
    return best;
  }

  private table(): TextbookTable {
    return {
      reducedCosts: this.reducedCosts.map((cells) => cells.map((cost) => (cost === Infinity ? null : cost))),
      equations: this.equations.map((equation) => equation.written()),
    };
  }

  private flows(): Flows {
    const { grid } = this.network;
    const flows = new Flows(this.equations.length);
    for (const { cell, amount } of this.equations) {
      const row = Math.floor((cell - 1) / this.columns);
      const column = (cell - 1) % this.columns;
      if (cell > 0 && column < grid.customers) flows.add(row, column, amount, grid.cost(row, column));
    }
    return flows;
  }
}

/** One per depot, and one per customer but the last, which the others imply. */
function startingEquations(supply: number[], demand: number[]): Equation[] {
  const equation = (amount: number, index: number, side: 'rowSigns' | 'columnSigns') => {
    const made = new Equation(supply.length, demand.length, -amount);
    made[side][index] = -1;
    return made;
  };
  return [
    ...supply.map((amount, row) => equation(amount, row, 'rowSigns')),
    ...demand.slice(0, -1).map((amount, column) => equation(amount, column, 'columnSigns')),
  ];
}
