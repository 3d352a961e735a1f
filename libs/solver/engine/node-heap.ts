import { filled, NONE, Slice, unset } from './arrays';

/** A priority queue of nodes, least key first, in which a key can be lowered. */
export class NodeHeap {
  size: i32 = 0;
  private readonly nodes: Slice<i32>;
  private readonly keys: Slice<f64>;
  private readonly placeOf: Slice<i32>;

  constructor(nodes: i32) {
    this.nodes = unset<i32>(nodes + 1);
    this.keys = unset<f64>(nodes + 1);
    this.placeOf = filled<i32>(nodes, NONE);
  }

  /** Adds the node if it is not there. */
  lower(node: i32, key: f64): void {
    this.rise(this.placeOf[node] === NONE ? this.size++ : this.placeOf[node], node, key);
  }

  pop(): i32 {
    const nodes = this.nodes;
    const keys = this.keys;
    const top = nodes[0];
    const last = --this.size;
    // The hole sinks all the way, which needs no branch that could be mispredicted.
    let hole = 0;
    for (let child = 1; child < last; child = 2 * hole + 1) {
      child += i32(keys[child + 1] < keys[child]);
      if (child === last) break;
      this.put(hole, nodes[child], keys[child]);
      hole = child;
    }
    this.rise(hole, nodes[last], keys[last]);
    this.placeOf[top] = NONE;
    return top;
  }

  private rise(place: i32, node: i32, key: f64): void {
    for (let parent = (place - 1) >> 1; place > 0 && this.keys[parent] > key; parent = (place - 1) >> 1) {
      this.put(place, this.nodes[parent], this.keys[parent]);
      place = parent;
    }
    this.put(place, node, key);
  }

  @inline private put(place: i32, node: i32, key: f64): void {
    this.nodes[place] = node;
    this.keys[place] = key;
    this.placeOf[node] = place;
  }
}
