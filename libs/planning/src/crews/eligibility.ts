import { named } from '@haulplan/routing';
import type { CostTable } from '../costs/cost-table';
import { Faults } from '../model/input-error';
import type { Assignment } from '../model/problem';
import { mergedSpans, overlap, type Span, spanOf } from './spans';

const HOUR_MS = 3_600_000;

/** Which crews are able to take which tasks, and which tasks one crew cannot combine. */
export class Eligibility {
  readonly windows: (Span | undefined)[];
  /** Each crew's rest in milliseconds. To the crew, every task seems to end that much later. */
  readonly rests: number[];
  private readonly shifts: (Span[] | undefined)[];
  private readonly absences: Span[][];
  private readonly skills: Set<string>[];

  constructor(private readonly problem: Assignment) {
    this.windows = problem.tasks.map(({ window }) => window && spanOf(window));
    this.shifts = problem.crews.map(({ availability }) => availability && mergedSpans(availability));
    this.absences = problem.crews.map(({ unavailable = [] }) => mergedSpans(unavailable));
    this.rests = problem.crews.map(({ restHours = 0 }) => Math.round(restHours * HOUR_MS));
    this.skills = problem.crews.map(({ skills }) => new Set(skills));
  }

  isSkilled(crew: number, task: number): boolean {
    return this.problem.tasks[task].requires?.every((skill) => this.skills[crew].has(skill)) ?? true;
  }

  isAvailable(crew: number, task: number): boolean {
    const shifts = this.shifts[crew];
    const window = this.windows[task];
    if (this.absences[crew].some((absence) => overlap(absence, window))) return false;
    return !shifts || !window || shifts.some(({ from, to }) => from <= window.from && window.to <= to);
  }

  /** The two overlap, or leave this crew too little rest. */
  clash(crew: number, task: number, other: number): boolean {
    return task !== other && overlap(this.windows[task], this.windows[other], this.rests[crew]);
  }

  /** The table with every pair closed whose crew does not fit its task. Refuses pins that cannot hold. */
  closeIneligible(table: CostTable): CostTable {
    this.checkPins(table);
    const lanes = table.lanes.map((lane) =>
      this.isEligible(lane.depot, lane.customer) ? lane : { ...lane, cost: null },
    );
    return { ...table, lanes, cells: table.cells && this.closeCells(table.cells) };
  }

  private isEligible(crew: number, task: number): boolean {
    return this.isSkilled(crew, task) && this.isAvailable(crew, task);
  }

  private closeCells(cells: Float64Array): Float64Array {
    const { crews, tasks } = this.problem;
    const demanding = [...tasks.keys()].filter((task) => tasks[task].requires?.length || tasks[task].window);
    if (demanding.length === 0) return cells;
    const open = cells.slice();
    for (const crew of crews.keys()) {
      for (const task of demanding)
        if (!this.isEligible(crew, task)) open[crew * tasks.length + task] = Infinity;
    }
    return open;
  }

  private checkPins({ lanes, depots: crews, customers: tasks }: CostTable): void {
    const faults = new Faults();
    const pinned = crews.map((): number[] => []);
    lanes.forEach(({ depot: crew, customer: task, min }, at) => {
      if (!min) return;
      const why = this.obstacle(crew, task, pinned[crew]);
      if (why) {
        faults.add(
          ['pairs', at, 'pinned'],
          `Crew "${crews[crew]}" is pinned to task "${tasks[task]}", but ${why}.`,
        );
      }
      if (this.windows[task]) pinned[crew].push(task);
    });
    faults.throwIfAny();
  }

  private obstacle(crew: number, task: number, pinnedBefore: number[]): string | undefined {
    const { crews, tasks } = this.problem;
    const missing = tasks[task].requires?.filter((skill) => !this.skills[crew].has(skill)) ?? [];
    if (missing.length > 0) return `lacks the ${named('skill', missing)}`;
    if (!this.isAvailable(crew, task)) return 'is not available for all of its window';
    const other = pinnedBefore.find((earlier) => this.clash(crew, task, earlier));
    if (other === undefined) return undefined;
    const how = overlap(this.windows[task], this.windows[other])
      ? 'overlaps it'
      : `leaves less than its ${crews[crew].restHours ?? 0} h of rest`;
    return `also to "${tasks[other].id}", which ${how}`;
  }
}

export const mayDoubleBook = ({ crews, tasks }: Assignment): boolean =>
  crews.some(({ capacity = 1 }) => capacity > 1) && tasks.filter(({ window }) => window).length > 1;
