// Whatever a move changes is copied here first. So any move can be undone, whichever rules it touched, in time
// proportional to what it changed.
const CHUNK: usize = 16;

let start = heap.alloc(4096);
let top = start;
let limit = start + 2048;

/** Counts the moves, so that a record need be saved only once in each. */
export let move: i32 = 1;

function grow(): void {
  const used = top - start;
  const larger = heap.alloc(4 * used);
  memory.copy(larger, start, used);
  start = larger;
  top = larger + used;
  limit = larger + 2 * used;
}

/** Saves so many bytes, rounded up to whole chunks. Those stay within the object, and an undo puts them back too. */
export function save(address: usize, bytes: usize): void {
  if (top > limit) grow();
  let at = top;
  for (let from = address; from < address + bytes; from += CHUNK) {
    store<usize>(at, from, 16);
    v128.store(at, v128.load(from));
    at += 2 * CHUNK;
  }
  top = at;
}

/** Saves the item at this position in the array, and changes it. */
export function setItem<Item>(array: StaticArray<Item>, position: i32, item: Item): void {
  save((changetype<usize>(array) + usize(position) * sizeof<Item>()) & ~(CHUNK - 1), CHUNK);
  array[position] = item;
}

export function addTo(amounts: StaticArray<f64>, position: i32, change: f64): void {
  setItem(amounts, position, amounts[position] + change);
}

export function keepMove(): void {
  top = start;
  move++;
}

export function undoMove(): void {
  for (let at = top; at > start;) {
    at -= 2 * CHUNK;
    v128.store(load<usize>(at, 16), v128.load(at));
  }
  keepMove();
}
