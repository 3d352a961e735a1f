// Summaries of each route's start and end, which join in constant time. A late truck is put back to the closing
// time, and the seconds that this takes are its time warp (Nagata, Bräysy and Dullaert, 2010).
//
// Up to and including itself, a node has when it is left and the warp so far. From itself on, it has the latest
// arrival that adds no warp, and the warp that is there anyway. Where the length of the day matters, each side
// also has its work, and the earliest end and latest start that its windows allow.
import { horizon, usesHours } from './model';
import { Node, Truck } from './records';

/** Keeps the sums of a hopeless route within 32 bits. */
const MOST_SECONDS = 500_000_000;

/** Of the day that was last worked out. `daySeconds` is 0 where no rule needs it. */
export let warp = 0;
export let daySeconds = 0;
/** How much later its changed part could be. */
export let slack = 0;
let now = 0;
let work = 0;
let earliestEnd = 0;
let latestStart = 0;

function summarizeWindows(truck: Truck): void {
  let arrival = 0;
  let sum = 0;
  for (let node = truck.head; ; node = node.next) {
    const start = max(arrival, node.opens);
    const kept = min(start, node.closes);
    node.warpBefore = sum = min(MOST_SECONDS, sum + start - kept);
    node.leaves = kept + node.service;
    arrival = node.leaves + node.drive;
    if (node === truck.tail) break;
  }
  warp = sum;

  let latest = horizon;
  sum = 0;
  for (let node = truck.tail; ; node = node.previous) {
    const start = min(latest - node.drive - node.service, node.closes);
    node.latest = latest = max(start, node.opens);
    node.warpAfter = sum = min(MOST_SECONDS, sum + latest - start);
    if (node === truck.head) break;
  }
}

function summarizeHours(truck: Truck): void {
  let sum = 0;
  let end = 0;
  let start = horizon;
  for (let node = truck.head; ; node = node.next) {
    node.startBefore = start = min(start, node.closes - sum);
    node.endBefore = max(end, node.opens) + node.service;
    node.workBefore = sum + node.service;
    sum = min(MOST_SECONDS, node.workBefore + node.drive);
    end = min(MOST_SECONDS, node.endBefore + node.drive);
    if (node === truck.tail) break;
  }
  daySeconds = max(sum, end - start);

  sum = 0;
  end = 0;
  start = horizon;
  for (let node = truck.tail; ; node = node.previous) {
    const step = node.service + node.drive;
    node.workAfter = sum = min(MOST_SECONDS, sum + step);
    node.endAfter = end = max(end, node.opens + sum);
    node.startAfter = start = max(-MOST_SECONDS, min(start - step, node.closes));
    if (node === truck.head) break;
  }
}

export function summarizeTimes(truck: Truck): void {
  summarizeWindows(truck);
  if (usesHours) summarizeHours(truck);
}

/** By a stop on the leg after the node, which is `drive` from it and takes `rest` from its start to the next node. */
export function warpAdded(node: Node, drive: i32, opens: i32, closes: i32, rest: i32): i32 {
  const latest = node.next.latest;
  const start = max(node.leaves + drive, opens);
  return (
    max(0, start - closes) +
    max(0, min(start, closes) + rest - latest) -
    max(0, node.leaves + node.drive - latest)
  );
}

/** Begins to work out a changed day, which is the same up to and including this node. */
export function startAfter(node: Node): void {
  now = node.leaves;
  slack = horizon;
  warp = node.warpBefore;
  work = node.workBefore;
  earliestEnd = node.endBefore;
  latestStart = node.startBefore;
}

export function goOnWith(drive: i32, opens: i32, closes: i32, service: i32): void {
  const start = max(now + drive, opens);
  warp += max(0, start - closes);
  slack = min(slack, closes - now - drive);
  now = min(start, closes) + service;
  if (!usesHours) return;
  latestStart = min(latestStart, closes - work - drive);
  work += drive + service;
  earliestEnd = max(earliestEnd + drive, opens) + service;
}

/** From this node on, the day is the same again. */
export function endWith(drive: i32, node: Node): void {
  slack = min(slack, node.latest - now - drive);
  warp += node.warpAfter + max(0, now + drive - node.latest);
  if (!usesHours) return;
  const workLeft = drive + node.workAfter;
  const end = max(earliestEnd + workLeft, node.endAfter);
  daySeconds = max(work + workLeft, end - min(latestStart, node.startAfter - work - drive));
}

/** In its shortest day. More work can fill this time, and make the day no longer. */
export function waitingOf(truck: Truck): i32 {
  const tail = truck.tail;
  return max(0, tail.endBefore - tail.startBefore - tail.workBefore);
}
