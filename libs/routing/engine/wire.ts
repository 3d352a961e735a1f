// Calls pass their data as one run of numbers, in and out. ../src/search/wire.ts is the other end.
let buffer = new StaticArray<f64>(1024);
let position = 0;

function ensure(length: i32): void {
  if (length <= buffer.length) return;
  const larger = new StaticArray<f64>(2 * length);
  memory.copy(changetype<usize>(larger), changetype<usize>(buffer), 8 * buffer.length);
  buffer = larger;
}

/** Makes room for so many numbers, and returns the address of the first. Reading and writing start there again. */
export function wire(length: i32): usize {
  ensure(length);
  position = 0;
  return changetype<usize>(buffer);
}

export function read(): f64 {
  return buffer[position++];
}

export function readInt(): i32 {
  return i32(read());
}

export function readFlag(): bool {
  return read() !== 0;
}

export function readAmounts(length: i32): StaticArray<f64> {
  const amounts = new StaticArray<f64>(length);
  for (let at = 0; at < length; at++) amounts[at] = read();
  return amounts;
}

export function write(value: f64): void {
  ensure(position + 1);
  buffer[position++] = value;
}

/** How many numbers have been written. */
export function written(): i32 {
  return position;
}

/** For the large tables, which the caller fills in directly. */
export function allocate(bytes: usize): usize {
  return heap.alloc(bytes);
}
