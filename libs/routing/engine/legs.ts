// The same legs as ../src/model/legs.ts gives, to the metre and the second.
import { horizon } from './model';
import { read, readInt } from './wire';

const SHORT_HALF_CHORD = 0.02;
const CLOSED = (1 << 30) - 1;

export let placeCount = 0;
export let isSymmetric = true;
/** How many neighbours each place has. */
export let width = 0;
// Addresses. The tables are at 0 if there are none.
let metresOut: usize = 0;
let metresIn: usize = 0;
let secondsOut: usize = 0;
let secondsIn: usize = 0;
/** Those of ../src/model/leg-hash.ts, or 0. */
let hashRows: usize = 0;
let hashSlots: usize = 0;
let points: usize = 0;
let neighbours: usize = 0;
let metresPerRadian: f64 = 0;
let speedKmh: f64 = 0;

export function readLegs(): void {
  placeCount = readInt();
  width = readInt();
  metresOut = usize(read());
  metresIn = usize(read());
  secondsOut = usize(read());
  secondsIn = usize(read());
  hashRows = usize(read());
  hashSlots = usize(read());
  points = usize(read());
  neighbours = usize(read());
  metresPerRadian = read();
  speedKmh = read();
  isSymmetric = metresOut === metresIn && !hashRows;
}

function slotOf(from: i32, to: i32): usize {
  const first = load<i32>(hashRows + 4 * from);
  const mask = load<i32>(hashRows + 4 * from, 4) - first - 1;
  let probe = (u32(to) * 0x9e3779b1) >> 12;
  let slot = hashSlots + 12 * (first + (probe & mask));
  while (load<i32>(slot) !== to + 1 && load<i32>(slot) !== 0)
    slot = hashSlots + 12 * (first + (++probe & mask));
  return slot;
}

function untabledMetres(from: i32, to: i32): i32 {
  if (to === placeCount - 1 || from === to) return 0;
  if (hashRows) {
    const slot = slotOf(from, to);
    return load<i32>(slot) === 0 ? CLOSED : load<i32>(slot, 4);
  }
  const a = points + 24 * from;
  const b = points + 24 * to;
  const x = load<f64>(a) - load<f64>(b);
  const y = load<f64>(a, 8) - load<f64>(b, 8);
  const z = load<f64>(a, 16) - load<f64>(b, 16);
  const square = (x * x + y * y + z * z) * 0.25;
  const half = sqrt(square);
  const arc =
    half < SHORT_HALF_CHORD ? half * (1 + square * (1.0 / 6 + square * 0.075)) : Math.asin(min(1, half));
  return i32(arc * metresPerRadian + 0.5);
}

function untabledSeconds(from: i32, to: i32): i32 {
  if (hashRows) return load<i32>(slotOf(from, to), 8);
  return min(horizon + 1, i32((f64(untabledMetres(from, to)) * 3.6) / speedKmh + 0.5));
}

function cell(table: usize, row: i32, column: i32): i32 {
  return load<i32>(table + 4 * (row * placeCount + column));
}

export function metres(from: i32, to: i32): i32 {
  return metresOut ? cell(metresOut, from, to) : untabledMetres(from, to);
}

/** The same as `metres(from, to)`, and quicker where many legs end at one place. */
export function metresInto(to: i32, from: i32): i32 {
  return metresOut ? cell(metresIn, to, from) : untabledMetres(from, to);
}

export function seconds(from: i32, to: i32): i32 {
  return metresOut ? cell(secondsOut, from, to) : untabledSeconds(from, to);
}

export function secondsInto(to: i32, from: i32): i32 {
  return metresOut ? cell(secondsIn, to, from) : untabledSeconds(from, to);
}

/** The customers' places by how near they are. A customer's own place has rank 0. */
export function neighbour(place: i32, rank: i32): i32 {
  return load<i32>(neighbours + 4 * (place * width + rank));
}
