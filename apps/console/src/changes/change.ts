import type { Replan } from '../api/types';
import type { Board } from '../board/board';
import type { Draft, Field } from '../forms/draft';

/** Something that the dispatcher wants to do to the day. */
export interface Change {
  title: string;
  fields?: (draft: Partial<Draft>, board: Board) => Field[];
  values?: object;
  /** It says nothing without the time at which it happened. */
  needsTime?: boolean;
  /** It is whole as it is, so its effect is shown at once. */
  isReady?: boolean;
  /**
   * The replan that makes it, labelled with what it does. It is asked for again with the newer board if
   * someone else changes the day first.
   */
  replanOf: (values: Record<string, unknown>, board: Board) => Replan & { label: string };
}
