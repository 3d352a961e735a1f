import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Instance } from '../problems';
import { median, type Timing } from '../timing';

export interface Peer {
  readonly name: string;
  /** What to install, if the peer cannot run here. */
  missing(): string | undefined;
  /** Times the peer's solve alone, without reading the problem or building its own structures. */
  time(instance: Instance, runs: number): Timing;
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

/** Runs a program that takes a problem file and a run count, and prints "optimum milliseconds" for each run. */
export function timeProgram(program: string, args: string[], instance: Instance, runs: number): Timing {
  const { supply, demand, costs } = instance;
  const file = scratchFile('problem.bin');
  const parts = [Float64Array.of(supply.length, demand.length), supply, demand, costs];
  writeFileSync(
    file,
    Buffer.concat(parts.map((part) => Buffer.from(part.buffer, part.byteOffset, part.byteLength))),
  );
  const output = execFileSync(program, [...args, file, String(runs)], { encoding: 'utf8' });
  const lines = output.trim().split('\n');
  return { optimum: lines[0].split(' ')[0], ms: median(lines.map((line) => Number(line.split(' ')[1]))) };
}
