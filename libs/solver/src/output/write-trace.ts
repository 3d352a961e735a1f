import type { Engine, TextbookTables } from '../engines/engine';
import type { StepLog } from '../engines/step-log';
import { sum } from '../model/arrays';
import type { Model, Network } from '../model/model';
import type { TextbookTable, Trace, TraceStep } from '../solution';
import { fromUnits } from './write-plan';

/** All that a trace remembers of its problem, so that keeping a solution does not keep the matrix. */
interface TraceContext extends Pick<Model, 'costScale' | 'quantityScale'> {
  readonly depots: number;
  readonly customers: number;
  readonly costOfMinimums: number;
}

export function writeTrace(
  model: Model,
  network: Network,
  engine: Engine,
  log: StepLog,
  tables?: TextbookTables,
): Trace {
  const context = {
    depots: model.grid.depots,
    customers: model.grid.customers,
    costScale: model.costScale,
    quantityScale: model.quantityScale,
    costOfMinimums: model.minimums.reduce((total, { quantity, cost }) => total + quantity * cost, 0),
  };
  return {
    length: log.kept,
    totalSteps: log.steps,
    sampleSteps: log.sampleSteps,
    notes: [engine.stepNote, ...log.notes, ...listNotes(model, network, log)],
    slice: slicer(context, log, tables),
    ...(tables && { start: writeTable(tables.start, context) }),
  };
}

function listNotes(model: Model, network: Network, log: StepLog): string[] {
  const notes: [applies: boolean, text: string][] = [
    [model.costScale < 0, 'Costs were negated in order to maximise, and deltas refer to the negated costs.'],
    [model.minimums.length > 0, 'Minimums and pins were set aside first, and the steps plan the rest.'],
    [
      sum(network.supply) > sum(network.demand),
      'A balancing column takes the supply that is left over. Steps on it have no customer.',
    ],
    [
      network.supply.length > model.supply.length,
      'A balancing row stands in for demand that cannot be met. Steps on it have no depot.',
    ],
    [log.sampleSteps > 0, `The first ${log.sampleSteps} steps ran on samples, to find good starting prices.`],
    [log.kept < log.steps, `The trace was cut: it keeps the first ${log.kept} of ${log.steps} steps.`],
  ];
  return notes.filter(([applies]) => applies).map(([, text]) => text);
}

function slicer(context: TraceContext, log: StepLog, tables?: TextbookTables): Trace['slice'] {
  return (from, to) => {
    const steps: TraceStep[] = [];
    for (let index = Math.max(Math.ceil(from), 0); index < Math.min(to, log.kept); index++) {
      const textbook = tables?.steps[index];
      steps.push({
        ...writeStep(context, log, index),
        ...(textbook && { ...textbook, table: writeTable(textbook.table, context) }),
      });
    }
    return steps;
  };
}

function writeStep(context: TraceContext, log: StepLog, index: number): TraceStep {
  const { amount, depot, customer, delta, objective } = log.at(index);
  const step: TraceStep = {
    step: index + 1,
    amount: fromUnits(amount, context.quantityScale),
    depot: depot < context.depots ? depot : null,
    customer: customer < context.customers ? customer : null,
    delta: fromUnits(delta, Math.abs(context.costScale)),
  };
  if (index < log.sampleSteps) step.sampled = true;
  else if (!Number.isNaN(objective)) {
    step.bound = fromUnits(objective + context.costOfMinimums, context.costScale * context.quantityScale);
  }
  return step;
}

function writeTable({ reducedCosts, equations }: TextbookTable, context: TraceContext): TextbookTable {
  const scale = Math.abs(context.costScale);
  return {
    reducedCosts: reducedCosts.map((row) =>
      row.map((cost) => (cost === null ? null : fromUnits(cost, scale))),
    ),
    equations: equations.map(({ rows, columns, amount, cell }) => ({
      rows: [...rows],
      columns: [...columns],
      amount: fromUnits(amount, context.quantityScale),
      cell,
    })),
  };
}
