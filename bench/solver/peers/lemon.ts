import { spawnSync } from 'node:child_process';
import type { Instance, ListedInstance } from '../problems';
import { LEMON_DRIVER } from './lemon-driver';
import { type Peer, scratchFile, timeProgram } from './peer';

let compiled: boolean | undefined;

function compile(): boolean {
  const flags = ['-O3', '-march=native', '-DNDEBUG', '-std=c++17', '-x', 'c++', '-'];
  return spawnSync('g++', [...flags, '-o', scratchFile('lemon')], { input: LEMON_DRIVER }).status === 0;
}

export const lemon: Peer<Instance | ListedInstance> = {
  name: 'LEMON',
  missing() {
    compiled ??= compile();
    return compiled ? undefined : 'g++ and LEMON (on Debian: apt install g++ liblemon-dev)';
  },
  time: (instance, runs) => timeProgram(scratchFile('lemon'), [], instance, runs),
};
