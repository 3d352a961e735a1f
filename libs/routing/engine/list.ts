import { below } from './random';

/** A list that never grows past the room it was given. The engine frees no memory, so a step of it must take none. */
export class List<Item> {
  length: i32 = 0;
  private readonly items: usize;

  constructor(room: i32) {
    this.items = heap.alloc(usize(room) * sizeof<Item>());
  }

  @inline at(position: i32): Item {
    return load<Item>(this.items + usize(position) * sizeof<Item>());
  }

  @inline set(position: i32, item: Item): void {
    store<Item>(this.items + usize(position) * sizeof<Item>(), item);
  }

  @inline push(item: Item): void {
    this.set(this.length++, item);
  }

  any(): Item {
    return this.at(below(this.length));
  }
}
