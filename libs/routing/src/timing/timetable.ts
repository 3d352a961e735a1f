import type { ModelTruck, Window } from '../model/model';
import type { Timing } from '../search/engine';
import type { Activity } from './route-activities';

/** The times of an activity, and of the leg after it. */
export interface Times {
  start: number;
  departure: number;
  /** At the next place. */
  arrival: number;
  pauses: Window[];
}

interface Pause extends Window {
  seconds: number;
  isRest: boolean;
}

/** For each activity, when its window opens and the pauses that follow it. */
function choicesOf({ steps }: Timing, truck: ModelTruck): { opens: number; pauses: Pause[] }[] {
  const choices: { opens: number; pauses: Pause[] }[] = [];
  const pauseOf = (step: Timing['steps'][0]['step'], breaksTaken: number): Pause => {
    if (step === 'rest') return { opens: 0, closes: Infinity, seconds: truck.restSeconds, isRest: true };
    const taken = truck.breaks[breaksTaken - 1];
    const seconds = Math.max(taken.seconds, step === 'resting-break' ? truck.restSeconds : 0);
    return { ...taken, seconds, isRest: seconds >= truck.restSeconds };
  };
  for (const { step, opens, breaksTaken } of steps) {
    if (step === 'serve') choices.push({ opens, pauses: [] });
    else if (step !== 'start' && step !== 'drive')
      choices[choices.length - 1].pauses.push(pauseOf(step, breaksTaken));
  }
  return choices;
}

/** The latest that the first of these pauses can start, if the others are to keep their deadlines. */
const deadlineOf = (pauses: Pause[]) =>
  pauses.reduceRight((later, { closes, seconds }) => Math.min(closes, later - seconds), Infinity);

function timesOf(
  activities: Pick<Activity, 'seconds' | 'driveSeconds'>[],
  timing: Timing,
  truck: ModelTruck,
): Times[] {
  const limit = truck.restSeconds > 0 ? truck.drivingLimit : Infinity;
  let allowance = truck.restSeconds > 0 ? truck.firstAllowance : Infinity;
  let now = timing.start;
  return choicesOf(timing, truck).map(({ opens, pauses }, at) => {
    const start = Math.max(now, opens);
    let left = activities[at].driveSeconds;
    now = start + activities[at].seconds;
    const times: Times = { start, departure: now, arrival: left === 0 ? now : NaN, pauses: [] };
    const driveFor = (seconds: number) => {
      if (seconds > 0 && left === activities[at].driveSeconds) times.departure = now;
      now += seconds;
      left -= seconds;
      allowance -= seconds;
      if (seconds > 0 && left === 0) times.arrival = now;
    };
    pauses.forEach((pause, index) => {
      const farthest = Math.min(left, allowance, deadlineOf(pauses.slice(index)) - now);
      // Where it costs nothing, the driver stops at a customer's rather than by the road.
      driveFor(farthest < left && limit === Infinity && now >= pause.opens ? 0 : farthest);
      const isOnTheRoad = left > 0 && left < activities[at].driveSeconds;
      if (now < pause.opens && isOnTheRoad) times.pauses.push({ opens: now, closes: pause.opens });
      now = Math.max(now, pause.opens) + pause.seconds;
      times.pauses.push({ opens: now - pause.seconds, closes: now });
      if (pause.isRest) allowance = limit;
    });
    driveFor(left);
    return times;
  });
}

/** The times of the shortest day, which starts as early as it can. */
export function timetableOf(activities: Activity[], timing: Timing, truck: ModelTruck): Times[] {
  if (!truck.isResumed) return timesOf(activities, timing, truck);
  const [before, first, ...rest] = timesOf([{ seconds: 0, driveSeconds: 0 }, ...activities], timing, truck);
  return [{ ...first, pauses: [...before.pauses, ...first.pauses] }, ...rest];
}
