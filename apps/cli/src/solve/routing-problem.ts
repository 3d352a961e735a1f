import { RoutingProblem, validated } from '@haulplan/contracts';
import { InputError, type RoutingInput, routingInput } from '@haulplan/planning';
import { isVrplib, readVrplib, ROUTING_LIMITS, searchSecondsOf, VrplibError } from '@haulplan/routing';
import { type InputFile, type Loaded, TableError } from '@haulplan/tables';
import { routingSettingsOf } from './flags';
import type { SolveFlags } from './options';

/** Its fields come first, and its first section soon after. */
const OPENING_BYTES = 4096;

/** Undefined if none of the files is a VRPLIB instance. */
export function loadVrplib(files: InputFile[]): Loaded<object> | undefined {
  const file = files.find(
    ({ name = '', content }) => /\.vrp$/i.test(name) || isVrplib(textOf(content.subarray(0, OPENING_BYTES))),
  );
  if (!file) return undefined;
  if (files.length > 1)
    throw TableError.of({ file: file.name }, 'A VRPLIB file holds the whole problem. Give it alone.');
  try {
    const { problem, warnings } = readVrplib(textOf(file.content));
    const explain = (error: unknown) =>
      error instanceof InputError
        ? new TableError(error.faults.map((fault) => ({ ...fault, file: file.name })))
        : error;
    return { body: problem, reading: { tables: [], warnings }, explain };
  } catch (error) {
    throw error instanceof VrplibError
      ? TableError.of({ file: file.name, row: error.line }, error.message)
      : error;
  }
}

/** PowerShell writes UTF-16. Only the comments may have more than ASCII. */
const textOf = (content: Buffer) =>
  new TextDecoder(content[0] === 0xff ? 'utf-16le' : 'utf-8').decode(content);

export function routingIn(
  loaded: Loaded<unknown>,
  flags: SolveFlags,
): { body: RoutingProblem; input: RoutingInput } {
  const { travel, ...settings } = routingSettingsOf(flags);
  try {
    const given = validated(RoutingProblem, loaded.body);
    // A count of steps on the command line replaces the file's time, and the other way round.
    const effort =
      (settings.iterations ?? settings.searchSeconds) === undefined
        ? {}
        : { iterations: undefined, searchSeconds: undefined };
    const body = { ...given, ...effort, ...settings, travel: { ...given.travel, ...travel } };
    if (body.travel.from === 'osrm')
      throw InputError.at(
        ['travel', 'from'],
        'Roads from OSRM need the server. Use coordinates, or give tables.',
      );
    const { label, timeLimitSeconds = Infinity, ...problem } = body;
    const isCut = timeLimitSeconds < searchSecondsOf(problem);
    return {
      body,
      input: routingInput(
        isCut
          ? { ...problem, searchSeconds: Math.min(timeLimitSeconds, ROUTING_LIMITS.searchSeconds) }
          : problem,
      ),
    };
  } catch (error) {
    throw loaded.explain(error);
  }
}
