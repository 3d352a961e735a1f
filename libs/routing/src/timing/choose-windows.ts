import type { Window } from '../model/model';
import { LOADING, type Route } from '../model/route';
import type { Workbench } from '../workbench';
import { activitiesOf } from './route-activities';

/** The same route, with the windows of its shortest day. Null if no times keep every window and break. */
export function withWindowsChosen({ model, legs, engine }: Workbench, route: Route): Route | null {
  const activities = activitiesOf(model, legs, route);
  if (activities.some(({ windows }) => windows.length === 0)) return null;
  const timing = engine.shortestDay(route.truck, activities);
  if (!timing) return null;
  const chosen = timing.steps.filter(({ step }) => step === 'serve').slice(-activities.length);
  const { windows: depotWindows } = model.depots[model.trucks[route.truck].depot];
  let activity = -1;
  const visits = route.visits.map((visit) => {
    const { opens } = chosen[visit.joins ? activity : ++activity];
    const windows: Window[] = visit.order === LOADING ? depotWindows : model.orders[visit.order].windows;
    return { ...visit, window: windows.findIndex(({ closes }) => closes >= opens) };
  });
  return { ...route, visits };
}
