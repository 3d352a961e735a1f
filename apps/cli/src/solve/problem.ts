import {
  AssignmentProblem,
  CostRecipe,
  PlanSettings,
  RoutingProblem,
  TransportationProblem,
  validated,
} from '@haulplan/contracts';
import {
  type AllocationInput,
  assignmentInput,
  checkInput,
  costRowsOf,
  deriveMatrix,
  Faults,
  InputError,
  type PlanInput,
  transportationInput,
} from '@haulplan/planning';
import {
  type InputFile,
  type Loaded,
  readList,
  type ReadOptions,
  readProblem,
  TableError,
} from '@haulplan/tables';
import { greatCircles } from '@haulplan/travel';
import { isJson, parseJson } from './files';
import { readOptionsOf, recipeOf, settingsOf } from './flags';
import type { SolveFlags } from './options';
import { loadVrplib, routingIn } from './routing-problem';

export interface ReadProblem extends Loaded<Pick<PlanSettings, 'label' | 'timeLimitSeconds'>> {
  input: PlanInput;
}

const isRoutes = (body: unknown) => body instanceof Object && 'orders' in body;

const dtoOf = (body: unknown) =>
  body instanceof Object && ('crews' in body || 'tasks' in body)
    ? validated(AssignmentProblem, body)
    : validated(TransportationProblem, body);

/** The API's JSON, and perhaps a table of trucks beside it. */
async function loadJson(
  json: InputFile,
  others: InputFile[],
  options: ReadOptions,
): Promise<Loaded<unknown>> {
  const second = others.find(isJson);
  if (second) throw TableError.of({ file: second.name }, 'Give one JSON file, with the whole problem in it.');
  const body = parseJson(json);
  const purpose = isRoutes(body) ? 'routes' : 'allocation';
  const trucks = others.length > 0 ? await readList('trucks', others, { ...options, purpose }) : undefined;
  return {
    body: trucks && body instanceof Object ? { ...body, trucks: trucks.body.items } : body,
    mapping: trucks?.mapping,
    reading: trucks?.reading ?? { tables: [], warnings: [] },
    explain(error) {
      if (!(error instanceof InputError)) return error;
      if (trucks && error.faults.every(({ pointer }) => pointer.startsWith('/trucks')))
        return trucks.explain(error);
      return new TableError(error.faults.map((fault) => ({ ...fault, file: json.name })));
    },
  };
}

async function costsByDistance({ depots, customers, costs }: TransportationProblem, recipe: CostRecipe) {
  const faults = new Faults();
  if (costs) faults.add(['costs'], 'Give costs or --cost-per-km, but not both.');
  for (const [side, places] of Object.entries({ depots, customers })) {
    places.forEach(({ id, lat }, at) => {
      if (lat === undefined)
        faults.add([side, at, 'lat'], `"${id}" needs a latitude and a longitude for --cost-per-km.`);
    });
  }
  faults.throwIfAny();
  const { table } = await deriveMatrix(
    { ...recipe, maxDistanceKm: recipe.maxDistanceKm ?? null },
    { depots, customers },
    null,
    greatCircles,
  );
  return table && [...costRowsOf(table)];
}

async function inputOf(
  dto: ReturnType<typeof dtoOf>,
  recipe: CostRecipe | undefined,
): Promise<AllocationInput> {
  if (dto instanceof AssignmentProblem) {
    if (recipe) throw InputError.at([], '--cost-per-km is for depots and customers, not for crews.');
    return assignmentInput(dto);
  }
  const costs = recipe ? await costsByDistance(dto, recipe) : dto.costs;
  return transportationInput({ ...dto, costs });
}

function explained({ body, explain }: Loaded<unknown>) {
  try {
    return dtoOf(body);
  } catch (error) {
    throw explain(error);
  }
}

async function allocationIn(loaded: Loaded<unknown>, flags: SolveFlags): Promise<ReadProblem> {
  const given = explained(loaded);
  const settings = settingsOf(flags, given instanceof AssignmentProblem);
  const recipe = recipeOf(flags);
  try {
    const dto = Object.assign(given, settings);
    const input = await inputOf(dto, recipe);
    checkInput(input);
    const closedLanes = recipe
      ? input.table.cells?.filter((cost) => cost === Infinity).length
      : loaded.reading.closedLanes;
    return { ...loaded, reading: { ...loaded.reading, closedLanes }, body: dto, input };
  } catch (error) {
    throw loaded.explain(error);
  }
}

function load(files: InputFile[], flags: SolveFlags): Loaded<unknown> | Promise<Loaded<unknown>> {
  const options = readOptionsOf(flags);
  const json = files.find(isJson);
  if (json)
    return loadJson(
      json,
      files.filter((file) => file !== json),
      options,
    );
  return (
    loadVrplib(files) ??
    readProblem(files, {
      ...options,
      withoutCosts: recipeOf(flags) !== undefined,
      check: (body) => (isRoutes(body) ? validated(RoutingProblem, body) : dtoOf(body)),
    })
  );
}

/** The problem in the files, checked by the API's own rules. Faults name their file and cell. */
export async function problemIn(files: InputFile[], flags: SolveFlags): Promise<ReadProblem> {
  const loaded = await load(files, flags);
  return isRoutes(loaded.body) ? { ...loaded, ...routingIn(loaded, flags) } : allocationIn(loaded, flags);
}
