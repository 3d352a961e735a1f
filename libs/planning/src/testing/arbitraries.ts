import fc from 'fast-check';

export const SEEDED = { seed: 20270301, numRuns: 1500 };

const upTo = (max) => fc.integer({ min: 0, max });
export const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const rarely = (value) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, value);
const sizes = (rows, columns) =>
  fc.tuple(fc.integer({ min: 1, max: rows }), fc.integer({ min: 1, max: columns }));
const named = (prefix) => (list) => list.map((fields, at) => ({ id: `${prefix}${at}`, ...fields }));
const costGrid = (rows, columns) => listOf(listOf(fc.option(upTo(9), { freq: 3 }), columns), rows);

export const hour = (at) => `2027-03-01T${String(at).padStart(2, '0')}:00:00Z`;
export const hours = (from, to) => ({ from: hour(from), to: hour(to) });
const period = (longest) =>
  fc.tuple(upTo(6), upTo(longest - 1)).map(([from, more]) => hours(from, from + 1 + more));

/** Small and usually short, with closed lanes, limits, priorities and fleets. */
export const dispatchProblems = sizes(4, 6).chain(([rows, columns]) =>
  fc
    .record({
      depots: listOf(fc.record({ supply: upTo(12) }), rows).map(named('D')),
      customers: listOf(fc.record({ demand: upTo(9), priority: rarely(upTo(2)) }), columns).map(named('C')),
      costs: costGrid(rows, columns),
      limits: listOf(
        listOf(rarely(fc.record({ min: rarely(upTo(2)), max: rarely(upTo(4)) })), columns),
        rows,
      ),
      truckSizes: listOf(rarely(fc.integer({ min: 1, max: 8 })), rows),
    })
    .map(({ limits, truckSizes, ...problem }) => {
      const trucks = truckSizes.flatMap((capacity, at) =>
        capacity ? [{ id: `T${at}`, depot: `D${at}`, capacity, tripsPerDay: 1 }] : [],
      );
      return {
        ...problem,
        fleet: { trucks, depots: trucks.map(({ depot }) => depot) },
        lanes: limits.flatMap((row, depot) =>
          row.flatMap((limit, customer) =>
            limit && problem.costs[depot][customer] !== null
              ? [{ depot: `D${depot}`, customer: `C${customer}`, ...limit }]
              : [],
          ),
        ),
      };
    }),
);

const skills = rarely(fc.subarray(['hazmat', 'crane']));

export const restHours = fc.constantFrom(undefined, undefined, undefined, 0.5, 1, 2, 4);

export const crewProblems = sizes(3, 5).chain(([rows, columns]) =>
  fc.record({
    crews: listOf(
      fc.record({
        capacity: upTo(3),
        skills,
        availability: rarely(fc.array(period(8), { maxLength: 2 })),
        unavailable: rarely(fc.array(period(2), { maxLength: 2 })),
        restHours,
      }),
      rows,
    ).map(named('K')),
    tasks: listOf(
      fc.record({
        crewsNeeded: rarely(upTo(2)),
        priority: rarely(upTo(2)),
        requires: skills,
        window: fc.option(period(4), { nil: undefined, freq: 8 }),
      }),
      columns,
    ).map(named('T')),
    costs: listOf(listOf(fc.option(upTo(9), { freq: 8 }), columns), rows),
    objective: fc.constantFrom('minimize', 'maximize'),
  }),
);
