import { extended } from './arrays';

/** A binary heap of integer items, least key first. */
export class MinHeap {
  size = 0;
  private keys: Float64Array;
  private items: Int32Array;

  constructor(capacity: number) {
    this.keys = new Float64Array(Math.max(capacity, 4));
    this.items = new Int32Array(this.keys.length);
  }

  get topKey(): number {
    return this.keys[0];
  }

  get top(): number {
    return this.items[0];
  }

  push(key: number, item: number): void {
    if (this.size === this.keys.length) this.grow();
    const { keys, items } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[at] = keys[parent];
      items[at] = items[parent];
      at = parent;
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): void {
    const { keys, items } = this;
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      items[at] = items[child];
      at = child;
    }
    keys[at] = key;
    items[at] = items[size];
  }

  private grow(): void {
    this.keys = extended(this.keys, 2 * this.size);
    this.items = extended(this.items, 2 * this.size);
  }
}
