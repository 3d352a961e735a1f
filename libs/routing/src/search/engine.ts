import { ProofError } from '@haulplan/solver';
import { ENGINE_CODE } from '../generated/engine-code';
import { metresPerRadian } from '../model/legs';
import { ANY, type Model } from '../model/model';
import type { Neighbours } from '../model/neighbours';
import { LOADING, type Visit } from '../model/route';
import type { Activity } from '../timing/route-activities';
import type { Draft, Penalties, Region, State } from './region';
import { counted, flattened, type Message, modelMessage, Reply, visitsMessage, windowsMessage } from './wire';

/** Node has WebAssembly, and its types do not say so. */
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object) => { exports: Calls };
};

interface Calls {
  memory: { buffer: ArrayBuffer };
  allocate(bytes: number): number;
  wire(length: number): number;
  setUp(skillTable: number, stockLength: number): void;
  loadRegion(seed: number, overloadPenalty: number, latenessPenalty: number): number;
  offerDay(kind: number): number;
  insert(order: number, quantity: number, onlyDepot: number, isStrict: boolean): number;
  begin(): void;
  anneal(steps: number, temperature: number): void;
  state(): number;
  best(): number;
  shortestDay(truck: number, driving: number): number;
  truckDays(truck: number, mostWork: number): number;
}

/** In the order of the engine's own list. */
const STEPS = ['start', 'drive', 'serve', 'rest', 'break', 'resting-break'] as const;

/** The choices that make a day as short as it can be. */
export interface Timing {
  start: number;
  seconds: number;
  /** With `serve`, when the chosen window opens. With a break, how many breaks are then behind the truck. */
  steps: { step: (typeof STEPS)[number]; opens: number; breaksTaken: number }[];
}

let compiled: object | undefined;

/** The inner loops of the search, which are in ../../engine and run as WebAssembly. It holds one region at a time. */
export class Engine {
  private readonly calls: Calls;
  private trucks: number[] = [];

  constructor(model: Model, neighbours: Neighbours) {
    compiled ??= new WebAssembly.Module(Buffer.from(ENGINE_CODE, 'base64'));
    this.calls = new WebAssembly.Instance(compiled).exports;
    const { legs } = model;
    const { metres, metresIn, seconds, secondsIn } = legs.tables ?? {};
    const tables = [metres, metresIn, seconds, secondsIn, legs.hash?.rows, legs.hash?.slots];
    const addresses = new Map([...new Set(tables)].map((table) => [table, table ? this.copied(table) : 0]));
    const legsMessage = [
      [legs.size, neighbours.width, tables.map((table) => addresses.get(table) ?? 0)],
      [this.copied(legs.points), this.copied(neighbours.places), metresPerRadian(legs), legs.speedKmh],
    ];
    const skillTable = this.copied(model.hasSkills);
    this.send([legsMessage, modelMessage(model)]);
    this.calls.setUp(skillTable, model.stock.length);
  }

  load({ routes, waiting, stock }: Region, seed: number, { overload, lateness }: Penalties): void {
    const goods = [
      ...waiting,
      ...routes.flatMap(({ visits }) => visits.filter(({ order }) => order !== LOADING)),
    ];
    this.trucks = routes.map(({ truck }) => truck);
    this.send([
      Array.from(stock),
      counted(goods, ({ order, quantity }) => [order, quantity]),
      counted(routes, ({ truck, visits }) => [truck, visitsMessage(visits)]),
    ]);
    if (!this.calls.loadRegion(seed, overload, lateness))
      throw new ProofError('The search was given a day that no truck may drive.');
  }

  /** Gives waiting orders to an idle truck of the kind, as its whole day, unless that breaks a rule. */
  offerDay(kind: number, visits: Visit[]): boolean {
    this.send(visitsMessage(visits));
    return this.calls.offerDay(kind) === 1;
  }

  /** Puts up to this much of a waiting order where it costs least and breaks no rule. Returns the price that was promised. */
  insert(order: number, quantity = Infinity, onlyDepot = ANY): number {
    return this.calls.insert(order, quantity, onlyDepot, true);
  }

  /** The same, but it may overload a truck or make it late, at the region's penalties. */
  force(order: number): number {
    return this.calls.insert(order, Infinity, ANY, false);
  }

  /** Call it once the region is loaded, before `anneal`. */
  begin(): void {
    this.calls.begin();
  }

  anneal(steps: number, temperature: number): void {
    this.calls.anneal(steps, temperature);
  }

  /** Where the search is now. It may break rules. */
  state(): State {
    const reply = this.receive(this.calls.state());
    const excesses = { overload: reply.next(), lateness: reply.next() };
    const penalties = { overload: reply.next(), lateness: reply.next() };
    const state: State = {
      ...excesses,
      penalties,
      cost: reply.next(),
      routes: this.routesIn(reply),
      broken: [],
    };
    while (reply.hasMore()) state.broken.push(reply.next());
    return state;
  }

  /** The best since `begin` that broke no rule, if there was any. */
  best(): Draft | null {
    const reply = this.receive(this.calls.best());
    const cost = reply.next();
    return cost === Infinity ? null : { cost, routes: this.routesIn(reply) };
  }

  /** Null if no times keep every window and break. */
  shortestDay(truck: number, activities: Activity[]): Timing | null {
    this.send(
      counted(activities, ({ seconds, windows, driveSeconds }) => [
        seconds,
        windowsMessage(windows),
        driveSeconds,
      ]),
    );
    const driving = activities.reduce((sum, { driveSeconds }) => sum + driveSeconds, 0);
    const reply = this.receive(this.calls.shortestDay(truck, driving));
    if (!reply.hasMore()) return null;
    const timing: Timing = { start: reply.next(), seconds: reply.next(), steps: [] };
    do timing.steps.push({ step: STEPS[reply.next()], opens: reply.next(), breaksTaken: reply.next() });
    while (reply.hasMore());
    timing.steps.reverse();
    return timing;
  }

  /**
   * For a tiny problem, by set of orders: the truck's cheapest day, as its loadings and the sets that its stops
   * serve. Null once the work of all these calls passes the limit.
   */
  truckDays(truck: number, mostWork: number): { cost: number; steps: number[] }[] | null {
    const reply = this.receive(this.calls.truckDays(truck, mostWork));
    const days: { cost: number; steps: number[] }[] = [];
    while (reply.hasMore()) {
      const day = { cost: reply.next(), steps: [] as number[] };
      for (let step = reply.next(); step !== 0; step = reply.next()) day.steps.unshift(step);
      days.push(day);
    }
    return days.length > 0 ? days : null;
  }

  private routesIn(reply: Reply): Draft['routes'] {
    return this.trucks.map((truck) => ({ truck, visits: reply.visits() }));
  }

  /** Returns where the copy is in the engine's memory. */
  private copied({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const address = this.calls.allocate(byteLength) >>> 0;
    new Uint8Array(this.calls.memory.buffer, address, byteLength).set(
      new Uint8Array(buffer, byteOffset, byteLength),
    );
    return address;
  }

  private wire(length: number): Float64Array {
    const address = this.calls.wire(length) >>> 0;
    return new Float64Array(this.calls.memory.buffer, address, length);
  }

  private send(message: Message): void {
    const numbers = flattened(message);
    this.wire(numbers.length).set(numbers);
  }

  private receive(length: number): Reply {
    return new Reply(this.wire(length));
  }
}
