// The rules for crews, stated again in the plainest way for tests to judge by.
const hourOf = (instant) => Math.floor(Date.parse(instant) / 3_600_000) % 24;
const hoursIn = ({ from, to }) =>
  Array.from({ length: hourOf(to) - hourOf(from) }, (_, at) => hourOf(from) + at);

export const isSkilled = (crew, task) => (task.requires ?? []).every((skill) => crew.skills?.includes(skill));

export const isFree = (crew, task) =>
  !task.window ||
  hoursIn(task.window).every(
    (at) =>
      (crew.availability?.flatMap(hoursIn).includes(at) ?? true) &&
      !crew.unavailable?.flatMap(hoursIn).includes(at),
  );

export const collide = (task, other, { restHours = 0 } = {}) =>
  task !== other &&
  Boolean(task.window && other.window) &&
  hoursIn(task.window).some((at) =>
    hoursIn(other.window).some((then) => Math.abs(at - then) - 1 < restHours),
  );

export const fits = ({ crews, tasks, costs }, crew, task) =>
  costs[crews.indexOf(crew)][tasks.indexOf(task)] !== null && isSkilled(crew, task) && isFree(crew, task);
