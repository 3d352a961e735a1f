import type { PlanOrder } from '../api/types';
import type { Board, TimedStop } from '../board/board';
import { goodsText } from '../board/order-text';

export const partsAt = (
  { orders }: Board,
  stop: Pick<TimedStop, 'orders'>,
): { order: PlanOrder; quantity: number }[] =>
  stop.orders.flatMap(({ id, quantity }) => {
    const order = orders.get(id);
    return order ? { order, quantity } : [];
  });

export const stopGoods = (board: Board, stop: TimedStop): string => goodsText(partsAt(board, stop));
