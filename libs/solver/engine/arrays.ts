/** Arrays with no length and no checks. Memory is freed like a stack: all that was taken since a mark, at once. */
import { outOfMemory } from './host';

/** No such index. */
export const NONE = -1;

const MAX_BYTES: u64 = 4_200_000_000;
const MAX_BLOCK: u64 = 1 << 29;

/** The allocator hands out blocks end to end, so several make up one that is larger than it allows. */
function allocate(bytes: u64): usize {
  const start = heap.alloc(usize(min(bytes, MAX_BLOCK)));
  if (u64(start) + bytes > MAX_BYTES) outOfMemory();
  for (let taken = MAX_BLOCK; taken < bytes; taken += MAX_BLOCK)
    heap.alloc(usize(min(bytes - taken, MAX_BLOCK)));
  return start;
}

export function markMemory(): usize {
  return heap.alloc(0);
}

/** The allocator can free only its last block, so the mark's block is stretched to the end first. */
export function freeSince(mark: usize): void {
  const last = heap.alloc(0);
  const sizeOfLast = load<usize>(last - sizeof<usize>());
  store<usize>(mark - sizeof<usize>(), last + sizeOfLast - mark);
  heap.realloc(mark, 0);
}

@unmanaged
export class Slice<Item> {
  [key: number]: Item;

  @inline get address(): usize {
    return changetype<usize>(this);
  }

  @inline @operator('[]') get(index: i32): Item {
    return load<Item>(this.address + (usize(index) << alignof<Item>()));
  }

  @inline @operator('[]=') set(index: i32, item: Item): void {
    store<Item>(this.address + (usize(index) << alignof<Item>()), item);
  }

  @inline from(index: i32): Slice<Item> {
    return changetype<Slice<Item>>(this.address + (usize(index) << alignof<Item>()));
  }

  @inline vector(index: i32): v128 {
    return v128.load(this.from(index).address);
  }

  @inline setVector(index: i32, items: v128): void {
    v128.store(this.from(index).address, items);
  }

  copy(source: Slice<Item>, length: i32): Slice<Item> {
    memory.copy(this.address, source.address, usize(length) << alignof<Item>());
    return this;
  }

  fill(item: Item, length: i32): Slice<Item> {
    for (let k = 0; k < length; k++) this[k] = item;
    return this;
  }
}

/** Holds whatever was there before. */
export function unset<Item>(length: i64): Slice<Item> {
  return changetype<Slice<Item>>(allocate(u64(length) << alignof<Item>()));
}

export function zeros<Item>(length: i32): Slice<Item> {
  const items = unset<Item>(length);
  memory.fill(items.address, 0, usize(length) << alignof<Item>());
  return items;
}

export function filled<Item>(length: i32, item: Item): Slice<Item> {
  return unset<Item>(length).fill(item, length);
}

/** 0, 1, 2, ... */
export function sequence(length: i32): Slice<i32> {
  const items = unset<i32>(length);
  for (let k = 0; k < length; k++) items[k] = k;
  return items;
}

export function sum(values: Slice<f64>, length: i32): f64 {
  let total: f64 = 0;
  for (let k = 0; k < length; k++) total += values[k];
  return total;
}

export function maximum(values: Slice<f64>, length: i32): f64 {
  let highest: f64 = -Infinity;
  for (let k = 0; k < length; k++) if (values[k] > highest) highest = values[k];
  return highest;
}

export class List<Item> {
  length: i32 = 0;
  items: Slice<Item> = changetype<Slice<Item>>(0);
  private room: i32 = 0;

  @inline push(item: Item): void {
    if (this.length === this.room) this.grow();
    this.items[this.length++] = item;
  }

  @inline pop(): Item {
    return this.items[--this.length];
  }

  private grow(): void {
    this.room = 2 * this.room + 16;
    this.items = unset<Item>(this.room).copy(this.items, this.length);
  }
}

export function emptyLists(count: i32): Slice<List<i32>> {
  const lists = unset<List<i32>>(count);
  for (let k = 0; k < count; k++) lists[k] = new List<i32>();
  return lists;
}
