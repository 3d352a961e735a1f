import loadHighs from 'highs';
import { Eligibility } from '../crews/eligibility';
import { aroundPins, candidatesByCrew } from '../crews/overlaps/candidates';
import { SearchClock } from '../crews/overlaps/search-clock';
import { shiftRoster } from '../crews/overlaps/shift-roster';
import { OpenLanes } from '../costs/open-lanes';
import { collide } from './crew-rules';

// Crews and tasks have their positions as ids, and `before` holds the parent's shipments.
const worthOf = ({ tasks, costs, before = [] }, crew, task) =>
  32 * (2000 * 30 ** (tasks[task].priority ?? 0) - costs[crew][task]) +
  before.filter(({ depot, customer }) => depot === `${crew}` && customer === `${task}`).length;

function integerProgram(problem) {
  const { crews, tasks, costs, pairs = [] } = problem;
  const open = costs.flatMap((row, crew) =>
    row.flatMap((cost, task) => (cost === null ? [] : [{ crew, task, name: `x${crew}_${task}` }])),
  );
  const atMost = (most, cells) =>
    cells.length > 0 ? [`${cells.map(({ name }) => name).join(' + ')} <= ${most}`] : [];
  return [
    'Maximize',
    open.map(({ crew, task, name }) => `${worthOf(problem, crew, task)} ${name}`).join(' + '),
    'Subject To',
    ...crews.flatMap(({ capacity }, at) =>
      atMost(
        capacity,
        open.filter(({ crew }) => crew === at),
      ),
    ),
    ...tasks.flatMap(({ crewsNeeded = 1 }, at) =>
      atMost(
        crewsNeeded,
        open.filter(({ task }) => task === at),
      ),
    ),
    ...open.flatMap((a) =>
      open
        .filter(
          (b) => a.crew === b.crew && a.task < b.task && collide(tasks[a.task], tasks[b.task], crews[a.crew]),
        )
        .flatMap((b) => atMost(1, [a, b])),
    ),
    ...pairs.map(() => 'x0_0 = 1'),
    'Binary',
    ...open.map(({ name }) => name),
    'End',
  ].join('\n');
}

export async function loadRosterOracle() {
  const highs = await loadHighs();
  return (problem) =>
    Math.round(highs.solve(integerProgram(problem), { mip_rel_gap: 0, mip_abs_gap: 0 }).ObjectiveValue);
}

export const worthOfRoster = (problem, roster) =>
  roster.reduce(
    (sum, tasks, crew) => tasks.reduce((more, task) => more + worthOf(problem, crew, task), sum),
    0,
  );

export const worthOfPlan = (problem, { shipments }) =>
  shipments.reduce((sum, { depot, customer }) => sum + worthOf(problem, depot, customer), 0);

/** Runs one search alone, so that another cannot cover for it. */
export function searchWith(search, { problem, table }, options = {}) {
  const eligibility = new Eligibility(problem);
  const optionsOf = candidatesByCrew(problem, eligibility, new OpenLanes(eligibility.closeIneligible(table)));
  const possible = optionsOf.map((all, crew) => aroundPins(eligibility, crew, all));
  const relaxed = shiftRoster(problem, possible, eligibility);
  return search(problem, eligibility, possible, relaxed, new SearchClock(Infinity, options));
}
