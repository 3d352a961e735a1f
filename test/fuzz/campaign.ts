import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { diceOf } from './dice';

export const TIMES = Number(process.env.HAULPLAN_TEST_FUZZ_TIMES ?? 1);
const SEED = process.env.HAULPLAN_TEST_FUZZ_SEED ?? '1';

/** No case is much above 1 MB, and most take a millisecond. */
export const HANG_MS = 20_000;

function saved(input) {
  const file = join(mkdtempSync(join(tmpdir(), 'haulplan-fuzz-')), 'case.v8');
  writeFileSync(file, serialize(input));
  return file;
}

/**
 * Tries so many cases, and expects no fault. `attempt` gives "read", "refused", or the description of a fault.
 * The first case of each fault is saved, for `v8.deserialize`.
 */
export async function expectNoFaults(name, cases, make, attempt) {
  const counts = { read: 0, refused: 0 };
  const faults = new Map();
  for (let at = 0; at < cases * TIMES; at++) {
    const input = make(diceOf(`${SEED} ${name} ${at}`));
    const outcome = await attempt(input);
    const kind = outcome.replace(/"[^"]*"|\d+/g, '').slice(0, 200);
    if (outcome in counts) counts[outcome]++;
    else if (!faults.has(kind)) faults.set(kind, `Case ${at} (${saved(input)}): ${outcome.slice(0, 700)}`);
  }
  if (TIMES > 1) process.stderr.write(`${name}: ${counts.read} read, ${counts.refused} refused\n`);
  expect([...faults.values()]).toEqual([]);
  // Cases that are all refused never get far into a parser, and those that are all read do not try it.
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThanOrEqual(Math.floor((cases * TIMES) / 50));
}
