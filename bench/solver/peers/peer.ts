import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Instance, ListedInstance } from '../problems';
import { median, type Timing } from '../timing';

export interface Peer<Problem = Instance> {
  readonly name: string;
  /** What to install, if the peer cannot run here. */
  missing(): string | undefined;
  /** Times the peer's solve alone, without reading the problem or building its own structures. */
  time(instance: Problem, runs: number): Timing;
}

let folder: string | undefined;

/** A path in a temporary folder that is removed on exit. */
export function scratchFile(name: string): string {
  if (!folder) {
    const made = (folder = mkdtempSync(join(tmpdir(), 'haulplan-bench-')));
    process.on('exit', () => rmSync(made, { recursive: true }));
  }
  return join(folder, name);
}

/** The costs in row order, and where they are listed, the number of each one's cell. */
function costsAndCells(instance: Instance | ListedInstance): [Float64Array, Float64Array] {
  if ('costs' in instance) return [instance.costs, new Float64Array(0)];
  const lanes = instance.lanes.toSorted((a, b) => a.depot - b.depot || a.customer - b.customer);
  return [
    Float64Array.from(lanes, ({ cost }) => cost),
    Float64Array.from(lanes, ({ depot, customer }) => depot * instance.demand.length + customer),
  ];
}

/**
 * Runs a program that takes a problem file and a run count, and prints "optimum milliseconds" for each run. The file
 * holds doubles: m, n, the number of listed cells, supplies, demands, costs, and the listed cells.
 */
export function timeProgram(
  program: string,
  args: string[],
  instance: Instance | ListedInstance,
  runs: number,
): Timing {
  const { supply, demand } = instance;
  const [costs, cells] = costsAndCells(instance);
  const file = scratchFile('problem.bin');
  const parts = [Float64Array.of(supply.length, demand.length, cells.length), supply, demand, costs, cells];
  writeFileSync(
    file,
    Buffer.concat(parts.map((part) => Buffer.from(part.buffer, part.byteOffset, part.byteLength))),
  );
  const output = execFileSync(program, [...args, file, String(runs)], { encoding: 'utf8' });
  const lines = output.trim().split('\n');
  return { optimum: lines[0].split(' ')[0], ms: median(lines.map((line) => Number(line.split(' ')[1]))) };
}
