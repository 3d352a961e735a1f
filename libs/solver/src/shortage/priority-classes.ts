import { maximum, minimum, sequence } from '../model/arrays';

export interface PriorityClass {
  readonly level: number;
  /** In ascending order. */
  readonly customers: Int32Array;
}

/** The customers of each priority, highest first. */
export function priorityClasses(priority: Float64Array): PriorityClass[] {
  if (minimum(priority) === maximum(priority))
    return [{ level: priority[0], customers: sequence(priority.length) }];
  const classes = new Map<number, number[]>();
  for (let customer = 0; customer < priority.length; customer++) {
    const members = classes.get(priority[customer]);
    if (members) members.push(customer);
    else classes.set(priority[customer], [customer]);
  }
  return Array.from(classes, ([level, members]) => ({ level, customers: new Int32Array(members) })).sort(
    (a, b) => b.level - a.level,
  );
}
