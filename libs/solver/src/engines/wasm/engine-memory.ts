import { Flows } from '../../model/model';
import type { Address, Calls } from './engine-calls';

/** Copies arrays into and out of an engine. A view is valid until the engine next takes memory. */
export class EngineMemory {
  constructor(readonly calls: Calls) {}

  doubles(address: Address, length: number): Float64Array {
    return new Float64Array(this.calls.memory.buffer, address >>> 0, length);
  }

  copyIn(values: Uint8Array | Int32Array | Float64Array | undefined): Address {
    if (!values) return 0;
    const address = this.calls.allocate(values.byteLength);
    const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    new Uint8Array(this.calls.memory.buffer, address >>> 0, bytes.length).set(bytes);
    return address;
  }

  copyInFlows(flows: Flows): Address {
    const address = this.calls.newFlows(flows.length);
    const copy = this.publishedFlows();
    for (const column of Flows.COLUMNS) copy[column].set(flows[column].subarray(0, flows.length));
    return address;
  }

  /** This and the prices are what the last call found. */
  flows(): Flows {
    const published = this.publishedFlows();
    const flows = new Flows(published.depot.length);
    for (const column of Flows.COLUMNS) flows[column].set(published[column]);
    flows.length = published.depot.length;
    return flows;
  }

  depotPrices(depots: number): Float64Array {
    return this.doubles(this.results()[5], depots).slice();
  }

  customerPrices(customers: number): Float64Array {
    return this.doubles(this.results()[6], customers).slice();
  }

  private publishedFlows(): Pick<Flows, (typeof Flows.COLUMNS)[number]> {
    const [length, depot, customer, quantity, cost] = this.results();
    const { buffer } = this.calls.memory;
    return {
      depot: new Int32Array(buffer, depot, length),
      customer: new Int32Array(buffer, customer, length),
      quantity: this.doubles(quantity, length),
      cost: this.doubles(cost, length),
    };
  }

  private results(): Uint32Array {
    return new Uint32Array(this.calls.memory.buffer, this.calls.results.value, 7);
  }
}
