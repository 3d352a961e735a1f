import { secondsOf, timeOf } from '../clock';
import { inSeconds, windowOf } from '../model/windows';
import type { Part } from '../output/write-trips';
import type { Stop, Trip } from '../plan';
import type { Place, Truck } from '../problem';
import { isPickup, type ReplannedDay } from './day';
import { LoneTrip, type Outset, type Stops } from './lone-trip';
import { hasBegun, metresBack, metresOf, type Stages } from './revision';
import type { Leg } from './roads';
import { pausedBetween, spentBy } from './spent';

const kmOf = (metres: number) => metres / 1000;
const listed = ({ order: { id, customer }, quantity }: Part) => ({ id, customer, quantity });

/** A trip that was loaded before the replan. Its stops so far are history, and no more goods get on board. */
export class TripUnderWay {
  /** The stops still to make. */
  stops: Stops;
  readonly returns: boolean;
  private readonly planned: Stops;
  private readonly past: Trip;
  private readonly next: Stop | undefined;
  private readonly delay: number;
  /** What it has set out to serve, and has not. */
  private readonly promised: Part[];
  private isAsPlanned = true;

  constructor(
    private readonly day: ReplannedDay,
    readonly truck: Truck,
    private readonly stages: Stages & { open: Trip },
  ) {
    const { open, later } = stages;
    const made = open.stops.filter((stop) => hasBegun(stop, day.at));
    const left = Math.max(day.at, secondsOf((made.at(-1) ?? open).departure));
    const breaks = open.breaks.filter(({ from }) => secondsOf(from) < left);
    const end = timeOf(Math.max(left, secondsOf(breaks.at(-1)?.to ?? '00:00')));
    this.past = {
      ...open,
      stops: made,
      breaks,
      end,
      km: kmOf(made.reduce((sum, stop) => sum + metresOf(stop), 0)),
    };
    this.next = open.stops.at(made.length);
    this.stops = this.planned = open.stops.slice(made.length).map(({ orders }) => day.partsOf(orders));
    this.promised = [...this.planned.flat(), ...day.partsOf(open.missed)];
    this.returns = truck.returns !== false || later.length > 0 || metresBack(open) > 0;
    this.delay = inSeconds(day.revision.delays.find((each) => each.truck === truck.id)?.minutes);
  }

  get aboard(): Part[] {
    return this.promised.filter((part) => !isPickup(part));
  }

  get places(): Place[] {
    return [this.last, ...this.stops.map(([{ order }]) => this.day.customerOf(order))];
  }

  /** The part of this order that is on board, or that it was to pick up. */
  partOf(id: string): Part | undefined {
    return this.promised.find(({ order }) => order.id === id);
  }

  follow(stops: Stops): void {
    this.stops = stops;
    this.isAsPlanned &&= !this.isDisturbed && this.isPlanned(stops);
  }

  /** Keeps the planned order if that keeps every rule. Otherwise it serves as much as it still can. */
  mend(): void {
    const { day, truck } = this;
    if (!this.isDisturbed) return;
    const mayStay = (part: Part) => {
      const { order } = part;
      const isTaken = isPickup(part) && day.isSequenced(order);
      return !order.cancelled && !isTaken && (order.truck ?? truck.id) === truck.id;
    };
    const stays = (part: Part) => mayStay(part) && !(isPickup(part) && day.isChanged(part.order));
    this.follow(this.planned.map((stop) => stop.filter(stays)).filter(({ length }) => length > 0));
    let parts = [...new Set([...this.stops.flat(), ...this.aboard.filter(mayStay)])];
    if (parts.length === this.stops.flat().length && this.alone(parts).keepsRules(this.stops)) return;
    // Goods that are left out stay on board, where they take room from the pickups.
    for (let count = Infinity; parts.length < count; parts = this.stops.flat()) {
      count = parts.length;
      this.follow(this.alone(parts).best());
    }
  }

  withPickup(pickup: Part): { stops: Stops; price: number } | undefined {
    return this.alone([...this.stops.flat(), pickup]).withOneMore(this.stops, pickup);
  }

  /** As it will now be driven. */
  finish(): Trip {
    const { past, next, stops } = this;
    if (this.isAsPlanned) return this.stages.open;
    const rest = this.alone(stops.flat()).timed(stops);
    const hasArrived =
      next &&
      this.delay === 0 &&
      secondsOf(next.arrival) <= this.day.at &&
      rest.stops.at(0)?.customer === next.customer;
    if (hasArrived) rest.stops[0].arrival = next.arrival;
    const served = new Set(stops.flat());
    return this.withMissed(
      this.promised.filter((part) => !served.has(part)),
      {
        ...past,
        km: kmOf(metresOf(past) + metresOf(rest)),
        end: rest.end,
        breaks: [...past.breaks, ...rest.breaks],
        stops: [...past.stops, ...rest.stops],
      },
    );
  }

  /** As far as its truck came. Undefined if it had not left the depot, where it is unloaded again. */
  brokenOff(): Trip | undefined {
    if (this.day.at <= secondsOf(this.past.departure)) return undefined;
    const { leg, driven } = this.progress;
    const km = kmOf(metresOf(this.past) + Math.round((leg.metres * driven) / (leg.seconds || 1)));
    return this.withMissed(this.promised, { ...this.past, km, brokeDown: true });
  }

  private get isDisturbed(): boolean {
    const {
      day,
      stages: { open },
    } = this;
    return (
      !day.leavesAlone(this.truck, open.stops) || this.promised.some(({ order }) => day.isChanged(order))
    );
  }

  private isPlanned(stops: Stops): boolean {
    const these = stops.flat();
    const those = this.planned.flat();
    return these.length === those.length && these.every((part, at) => part === those[at]);
  }

  private withMissed(parts: Part[], { missed, ...trip }: Trip): Trip {
    return parts.length > 0 ? { ...trip, missed: parts.map(listed) } : trip;
  }

  private get last(): Place {
    return this.day.placesOf(this.past, this.past.stops).at(-1) as Place;
  }

  /** The leg that the truck is on: how many of its seconds are driven, and how many are left with any earlier delay. */
  private get progress(): { to: Place; leg: Leg; driven: number; left: number } {
    const {
      day,
      next,
      stages: { open },
    } = this;
    const to = next ? day.customerOf(next) : this.returns ? day.depotOf(open) : this.last;
    const leg = day.roads.leg(this.last, to) ?? { metres: 0, seconds: 0 };
    const [now, arrival] = [this.past.end, next?.arrival ?? open.end].map(secondsOf);
    const left = Math.max(0, arrival - now - pausedBetween(open.breaks.map(windowOf), now, arrival));
    return { to, leg, driven: Math.max(0, leg.seconds - left), left };
  }

  /** Its position is not known, so for another place it turns back or goes on, whichever is sooner. */
  private legTo(place: Place): Leg | null {
    const { roads } = this.day;
    const { to, leg, driven, left } = this.progress;
    const direct = roads.leg(this.last, place);
    if (!direct) return null;
    const turningBack = Math.max(0, left - leg.seconds) + driven + direct.seconds;
    const goingOn = left + (roads.leg(to, place)?.seconds ?? Infinity);
    const seconds = Math.max(direct.seconds - driven, Math.min(turningBack, goingOn));
    return { metres: direct.metres, seconds: seconds + this.delay };
  }

  private alone(parts: Part[]): LoneTrip {
    const { day, truck, past, returns } = this;
    const collected = past.stops.flatMap(({ orders }) => day.partsOf(orders)).filter(isPickup);
    const outset: Outset = {
      truck,
      returns,
      loadsFrom: 0,
      spent: spentBy(truck, [...this.stages.done, past]),
      underWay: {
        legTo: (place) => this.legTo(place),
        riding: [...collected, ...this.aboard.filter((part) => !parts.includes(part))],
      },
    };
    return new LoneTrip(day, outset, parts);
  }
}
