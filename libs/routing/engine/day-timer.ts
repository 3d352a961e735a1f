import { drive, endDay, forgetLabels, keep, Label, serve, startsOf, UNLIMITED } from './labels';
import { horizon } from './model';
import { Node, Truck } from './records';

/** Takes one truck through a fixed series of loadings and stops, to find its shortest day. */
export class DayTimer {
  private truck!: Truck;
  private arrived: Label | null = null;
  private served: Label | null = null;
  private drivingLeft: i32 = 0;
  private hasBegun: bool = false;

  /** `driving` is at least all the driving of the day. */
  begin(truck: Truck, driving: f64, lengthOnly: bool): void {
    forgetLabels(lengthOnly);
    this.truck = truck;
    this.arrived = startsOf(truck);
    this.served = null;
    this.drivingLeft = i32(min(driving, UNLIMITED));
    this.hasBegun = false;
    // A day that goes on has begun already, so it may pause before its first loading.
    if (truck.isResumed) this.serveWithin(truck.shift.opens, truck.shift.opens, 0);
  }

  /** The day begins with its first loading, so nothing is driven before that. */
  driveOn(seconds: i32, arriveBy: i32): void {
    if (!this.hasBegun) return;
    this.arrived = drive(this.served, seconds, this.truck, this.drivingLeft, arriveBy);
    this.served = null;
    this.drivingLeft -= seconds;
  }

  /** Call it once for each window that the loading or the stop has. */
  serveWithin(opens: i32, closes: i32, seconds: i32): void {
    this.hasBegun = true;
    for (let label = this.arrived; label; label = label!.next) {
      const next = serve(label, opens, closes, seconds, this.truck);
      if (next) this.served = keep(this.served, next);
    }
  }

  /** Goes through the nodes from the first up to but not including the last, as they are. `seconds` leads to the first. */
  follow(seconds: i32, first: Node, last: Node): i32 {
    let leg = seconds;
    for (let node = first; node !== last; node = node.next) {
      this.driveOn(leg, node.closes);
      this.serveWithin(node.opens, node.closes, node.service);
      leg = node.drive;
    }
    return leg;
  }

  /** The last label of the shortest day, and of those the earliest. Null if there is none. */
  end(seconds: i32): Label | null {
    this.driveOn(seconds, horizon);
    let best: Label | null = null;
    for (let label = this.arrived; label; label = label!.next) {
      const ended = endDay(label, this.truck);
      if (!ended) continue;
      if (
        !best ||
        ended.seconds < best.seconds ||
        (ended.seconds === best.seconds && ended.ready < best.ready)
      )
        best = ended;
    }
    return best;
  }
}

export const dayTimer = new DayTimer();
