import type { Network } from '../../model/model';
import { STEP_FIELDS, type StepLog } from '../step-log';
import { type Address, type Calls, MAX_NARROW_SPAN, newEngine, type Width } from './engine-calls';
import { EngineMemory } from './engine-memory';
import { loadNetwork } from './load-network';

/**
 * Memory that has been touched is much faster than new memory, so an instance waits for the next problem. The
 * garbage collector may take it meanwhile.
 */
const idle: Partial<Record<Width, WeakRef<Workspace>>> = {};

export function widthFor({ costSpan }: Network): Width {
  return costSpan <= MAX_NARROW_SPAN ? 'narrow' : 'wide';
}

/** An instance of the engines, with one network in it. Tasks on the same network load it only once. */
export class Workspace {
  readonly calls: Calls;
  readonly memory: EngineMemory;
  private loaded?: Address;

  private constructor(
    width: Width,
    private network: Network,
    private log?: StepLog,
  ) {
    this.calls = newEngine(width, {
      laneLimit: (depot, customer) => this.network.limits.of(depot, customer),
      takeSteps: (steps, count) => this.log?.append(this.memory.doubles(steps, count * STEP_FIELDS)),
      endSample: () => this.log?.endSample(),
      outOfMemory: () => {
        throw new RangeError('The problem needs more than the 4 GB of memory that the solver can use.');
      },
    });
    this.memory = new EngineMemory(this.calls);
  }

  /** A task that starts within another, from `onProgress`, gets an instance of its own. One that throws drops it. */
  static use<Result>(
    network: Network,
    log: StepLog | undefined,
    task: (workspace: Workspace) => Result,
    width = widthFor(network),
  ): Result {
    const workspace = idle[width]?.deref() ?? new Workspace(width, network);
    idle[width] = undefined;
    if (workspace.network !== network) {
      workspace.calls.freeAll();
      workspace.network = network;
      workspace.loaded = undefined;
    }
    workspace.calls.freeScratch();
    workspace.log = log;
    const result = task(workspace);
    idle[width] = new WeakRef(workspace);
    return result;
  }

  get problem(): Address {
    return (this.loaded ??= loadNetwork(this.memory, this.network));
  }
}
