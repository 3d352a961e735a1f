import { chooseEngine } from './engines/choose-engine';
import type { Engine } from './engines/engine';
import { balancedStartPrices } from './engines/start-prices';
import { StepLog } from './engines/step-log';
import type { Dialect } from './input/dialect';
import { readOptions } from './input/read-options';
import { readProblem } from './input/read-problem';
import type { Model } from './model/model';
import { canonicalPrices } from './output/canonical-prices';
import { writePlan } from './output/write-plan';
import { writeTrace } from './output/write-trace';
import type { SolveOptions, TransportationProblem } from './problem';
import { provePlan } from './proof/prove-plan';
import { balance } from './shortage/balance';
import { ration } from './shortage/ration';
import type { TransportationSolution } from './solution';

/** Everything that can refuse a problem. What passes here, solves. */
export function prepare(problem: TransportationProblem, dialect: Dialect): { model: Model; engine: Engine } {
  const model = readProblem(problem, dialect);
  return { model, engine: chooseEngine(problem.method ?? 'auto', model) };
}

export function solve(
  problem: TransportationProblem,
  dialect: Dialect,
  options: SolveOptions,
): TransportationSolution {
  const { model, engine } = prepare(problem, dialect);
  const { startPrices, traceLimit } = readOptions(options, model);
  const log = new StepLog(traceLimit, options.onProgress);

  const rationing = model.rationing ?? ration(model);
  const network = balance(model, rationing);
  const optimum = engine.solve(
    network,
    log,
    startPrices && balancedStartPrices(startPrices, model.grid, network),
  );
  log.finish();

  const plan = writePlan(model, optimum, canonicalPrices(model, network, optimum));
  provePlan(problem, dialect.laneMax, plan, { ...model.units, exhaustedAt: rationing.exhaustedAt });
  return {
    ...plan,
    method: engine.name,
    steps: log.steps,
    warnings: model.warnings,
    trace: writeTrace(model, network, engine, log, optimum.tables),
  };
}
