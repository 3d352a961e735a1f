import { type MessagePort, workerData } from 'node:worker_threads';
import type { Model } from '../model/model';
import type { Neighbours } from '../model/neighbours';
import { Engine } from './engine';
import { runTask, type Task } from './task';

export interface HelperData {
  model: Model;
  neighbours: Neighbours;
  port: MessagePort;
  /** One number: 0 until the thread is ready, and then 1 more than the tasks that it has done. */
  signal: Int32Array;
}

const { model, neighbours, port, signal } = workerData as HelperData;
const engine = new Engine(model, neighbours);
const announce = () => {
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
};
port.on('message', (task: Task) => {
  port.postMessage(runTask(engine, task));
  announce();
});
announce();
