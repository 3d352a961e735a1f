// Adjacent string removal (Christiaens and Vanden Berghe, Transportation Science 54(2), 2020).
import { neighbour, width } from './legs';
import { List } from './list';
import { usesTimes } from './model';
import { below, chance, random } from './random';
import { Node, Trip } from './records';
import { firstStopAt, plan, removeStop } from './routes';

const MEAN_REMOVED: f64 = 10;
const LONGEST_STRING: f64 = 10;
/** Windows tie the stops of a trip to each other, so a day that has them is sometimes ruined more widely. */
const WIDE_RATE = 0.3;
const WIDENING: f64 = 2;
/** How often some stops in the middle of a string stay, and the chance that their run ends after each. */
const SPLIT_RATE = 0.5;
const SPLIT_END_RATE = 0.06;
/** Of several stops at one place, it is not always the first whose trip is ruined. */
const PASS_RATE = 0.3;

const ruined = new List<Trip>(i32(2 * WIDENING * MEAN_REMOVED) + 1);

function isRuined(trip: Trip): bool {
  for (let at = 0; at < ruined.length; at++) if (ruined.at(at) === trip) return true;
  return false;
}

/** The first node of a string of this length, chosen at random among those that hold the stop. */
function startOfString(stop: Node, length: i32): Node {
  let before = 0;
  let after = 0;
  for (let node = stop.previous; before < length - 1 && node.order; node = node.previous) before++;
  for (let node = stop.next; after < length - 1 && node.order; node = node.next) after++;
  const fewestBefore = length - 1 - after;
  let first = stop;
  for (let back = fewestBefore + below(before - fewestBefore + 1); back > 0; back--) first = first.previous;
  return first;
}

function removeString(stop: Node, longest: f64): void {
  const stops = stop.trip!.stops;
  const removed = 1 + i32(random() * min<f64>(stops, longest));
  let kept = 0;
  if (removed > 1 && removed < stops && chance(SPLIT_RATE)) {
    do kept++;
    while (removed + kept < stops && !chance(SPLIT_END_RATE));
  }
  const firstKept = kept > 0 ? 1 + below(removed - 1) : removed;
  let node = startOfString(stop, removed + kept);
  for (let at = 0; at < removed + kept; at++) {
    const next = node.next;
    if (at < firstKept || at >= firstKept + kept) removeStop(node);
    node = next;
  }
}

/** Removes a string of stops from each of a few trips that pass near the place. */
export function ruinAround(place: i32): void {
  const scale = usesTimes && chance(WIDE_RATE) ? WIDENING : 1;
  const longest = max(1, min(scale * LONGEST_STRING, f64(plan.stops) / max(1, plan.trips)));
  const strings = 1 + i32(random() * ((4 * scale * MEAN_REMOVED) / (1 + longest) - 1));
  ruined.length = 0;
  for (let rank = 0; rank < width && ruined.length < strings; rank++) {
    for (let stop = firstStopAt[neighbour(place, rank)]; stop && ruined.length < strings;) {
      const sibling = stop.sibling;
      if (isRuined(stop.trip!) || (sibling && chance(PASS_RATE))) stop = sibling;
      else {
        ruined.push(stop.trip!);
        removeString(stop, longest);
        stop = firstStopAt[neighbour(place, rank)];
      }
    }
  }
}

export function ruinTrip(trip: Trip): void {
  for (let left = trip.stops; left > 0; left--) removeStop(trip.loading.next);
}
