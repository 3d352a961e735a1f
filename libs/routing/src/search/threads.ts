import { join } from 'node:path';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Workbench } from '../workbench';
import type { HelperData } from './helper-thread';
import { type Outcome, runTask, type Task } from './task';

/** A helper that is this much later than the main thread is taken to have died. */
const PATIENCE_MS = 20_000;

class Helper {
  private readonly signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private given = 0;

  constructor({ model, neighbours }: Workbench) {
    const { port1, port2 } = new MessageChannel();
    const workerData: HelperData = { model, neighbours, port: port2, signal: this.signal };
    this.port = port1;
    this.worker = new Worker(join(__dirname, 'helper-thread.js'), {
      workerData,
      transferList: [port2],
      execArgv: [],
    });
    // A helper that fails is never free again, and the search does without it.
    this.worker.on('error', () => undefined).unref();
  }

  get isFree(): boolean {
    return Atomics.load(this.signal, 0) === this.given + 1;
  }

  give(task: Task): void {
    this.given++;
    this.port.postMessage(task);
  }

  /** Blocks until the task is done. Undefined if it is not done in time. */
  outcome(): Outcome | undefined {
    Atomics.wait(this.signal, 0, this.given, PATIENCE_MS);
    return this.isFree ? (receiveMessageOnPort(this.port)?.message as Outcome) : undefined;
  }

  close(): void {
    this.port.close();
    void this.worker.terminate();
  }
}

/** Runs tasks side by side, and waits for them, so that the search stays an ordinary function. */
export class Threads {
  private helpers: Helper[];

  constructor(
    private readonly bench: Workbench,
    count: number,
  ) {
    this.helpers = Array.from({ length: count - 1 }, () => new Helper(bench));
  }

  /** A helper takes a moment to start, and nothing waits for it. */
  get ready(): number {
    return 1 + this.helpers.filter(({ isFree }) => isFree).length;
  }

  /** This thread runs the tasks that no helper takes or finishes. */
  run(tasks: Task[]): Outcome[] {
    const busy = this.helpers.filter(({ isFree }) => isFree).slice(0, tasks.length - 1);
    busy.forEach((helper, at) => helper.give(tasks[at]));
    const own = tasks.slice(busy.length).map((task) => runTask(this.bench.engine, task));
    const helped = busy.map((helper, at) => helper.outcome() ?? this.without(helper, tasks[at]));
    return [...helped, ...own];
  }

  close(): void {
    for (const helper of this.helpers) helper.close();
  }

  private without(lost: Helper, task: Task): Outcome {
    lost.close();
    this.helpers = this.helpers.filter((helper) => helper !== lost);
    return runTask(this.bench.engine, task);
  }
}
