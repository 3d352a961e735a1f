import type { Roster } from './candidates';
import type { Candidates, Rostering } from './rostering';
import { exactWorthOf, type ValuedCandidate } from './worth';

export interface Pairing {
  crew: number;
  candidate: ValuedCandidate;
}

export const pairingsOf = (duties: Candidates): Pairing[] =>
  duties.flatMap((candidates, crew) => candidates.map((candidate) => ({ crew, candidate })));

/** The best roster so far. Whatever it is offered, it first mends into a valid roster. */
export class Incumbent {
  duties: Candidates = [];
  worth = -1n;
  private readonly pins: Candidates;
  /** Each task's crews, the best first. */
  private readonly offers: Pairing[][];
  private readonly byPriority: number[];

  constructor(private readonly rostering: Rostering) {
    const { candidatesOf, needs, ranks } = rostering;
    this.pins = candidatesOf.map((candidates) => candidates.filter(({ pinned }) => pinned));
    this.offers = needs.map(() => []);
    for (const pairing of pairingsOf(candidatesOf)) this.offers[pairing.candidate.task].push(pairing);
    for (const offers of this.offers) offers.sort((a, b) => b.candidate.gain - a.candidate.gain);
    this.byPriority = [...needs.keys()].sort((a, b) => ranks[b] - ranks[a]);
  }

  get roster(): Roster {
    return this.duties.map((duty) => duty.map(({ task }) => task));
  }

  /** Tries the pins with as many of these as fit, in this order, and fills the gaps. Returns the arithmetic done. */
  offer(wanted: Pairing[]): number {
    const duties = this.pins.map((pins) => pins.slice());
    const left = [...this.rostering.needs];
    for (const pins of this.pins) for (const { task } of pins) left[task]--;
    for (const pairing of wanted) {
      const { crew, candidate } = pairing;
      if (left[candidate.task] === 0 || !this.fits(duties[crew], pairing)) continue;
      duties[crew].push(candidate);
      left[candidate.task]--;
    }
    const tried = this.fillGaps(duties, left);
    const worth = duties.reduce((sum, duty) => sum + exactWorthOf(duty), 0n);
    if (worth > this.worth) {
      this.worth = worth;
      this.duties = duties;
    }
    return 100 * (wanted.length + left.length) + 30 * tried;
  }

  private fits(duty: ValuedCandidate[], { crew, candidate }: Pairing): boolean {
    const { capacities, eligibility } = this.rostering;
    return (
      duty.length < capacities[crew] &&
      !duty.some(({ task }) => task === candidate.task || eligibility.clash(crew, task, candidate.task))
    );
  }

  /** A task takes a crew that is free, or else one from tasks of lower priority. Returns how many crews it tried. */
  private fillGaps(duties: Candidates, left: number[]): number {
    let tried = 0;
    for (const task of this.byPriority) {
      for (const mayDisplace of this.rostering.ranks[task] > 0 ? [false, true] : [false]) {
        for (const pairing of this.offers[task]) {
          if (left[task] === 0) break;
          tried++;
          const duty = duties[pairing.crew];
          const kept = mayDisplace ? this.makeRoom(duty, pairing) : duty;
          if (!this.fits(kept, pairing)) continue;
          for (const other of duty) if (!kept.includes(other)) left[other.task]++;
          duties[pairing.crew] = [...kept, pairing.candidate];
          left[task]--;
        }
      }
    }
    return tried;
  }

  /** The duty without the tasks of lower priority that are in the way. */
  private makeRoom(duty: ValuedCandidate[], { crew, candidate }: Pairing): ValuedCandidate[] {
    const { capacities, eligibility, ranks } = this.rostering;
    const yields = ({ pinned, task }: ValuedCandidate) => !pinned && ranks[task] < ranks[candidate.task];
    const kept = duty.filter(
      (other) => !yields(other) || !eligibility.clash(crew, other.task, candidate.task),
    );
    if (kept.length < capacities[crew]) return kept;
    const least = kept.filter(yields).sort((a, b) => ranks[a.task] - ranks[b.task] || a.gain - b.gain)[0];
    return kept.filter((other) => other !== least);
  }
}
