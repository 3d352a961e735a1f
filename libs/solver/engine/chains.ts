import { filled, NONE, Slice, unset } from './arrays';

/** Items sorted into lists, each linked from its newest item to `NONE`. */
export class Chains {
  readonly first: Slice<i32>;
  readonly next: Slice<i32>;

  constructor(lists: i32, items: i32) {
    this.first = filled<i32>(lists, NONE);
    this.next = unset<i32>(items);
  }

  @inline add(list: i32, item: i32): void {
    this.next[item] = this.first[list];
    this.first[list] = item;
  }
}
