import type { DispatchRunRequest } from '@haulplan/contracts';
import { type Day, InputError, routingInput, routingOfDay, type RoutingSubmission } from '@haulplan/planning';
import type { NewPlan } from '@haulplan/store';
import { headingOf, requireSome, withoutOrders } from './unplannable';

/** The run's request has no lists to point into, so the details name what is stored. */
function aboutStored({ faults }: InputError, problem: RoutingSubmission): InputError {
  return new InputError(
    faults.map(({ pointer, detail }) => {
      const [, list, position, field = ''] = pointer.split('/');
      if (list !== 'depots' && list !== 'customers' && list !== 'trucks' && list !== 'orders')
        return { pointer, detail };
      const id = problem[list].at(position ? Number(position) : Infinity)?.id;
      if (id === undefined) return { pointer: '', detail: `The stored ${list} cannot be routed. ${detail}` };
      const cause = field === 'lat' ? 'It has no coordinates.' : `${field}: ${detail}`;
      return { pointer: '', detail: `The ${list.slice(0, -1)} "${id}" cannot be routed. ${cause}` };
    }),
  );
}

export function routedRun(run: DispatchRunRequest, day: Day): NewPlan {
  const { date, travel, searchSeconds, iterations, seed } = run;
  const { problem, demandSource: demand, warnings } = routingOfDay(day, date, { ...travel });
  const dispatch = {
    costMatrix: null,
    costMatrixVersion: null,
    travel: travel?.from ?? 'coordinates',
    demand,
  };
  const failed = withoutOrders(run, dispatch);
  if (failed) return failed;
  requireSome(day.depots, 'depots');
  requireSome(day.trucks, 'trucks');
  try {
    return {
      ...headingOf(run, dispatch),
      warnings,
      ...routingInput({ ...problem, searchSeconds, iterations, seed }),
    };
  } catch (error) {
    throw error instanceof InputError ? aboutStored(error, problem) : error;
  }
}
