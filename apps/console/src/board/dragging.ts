// Orders are dragged with the browser's own drag and drop.
import type { Destination } from '../changes/moves';

const ORDERS = 'application/x-haulplan-orders';

export type OnMove = (orders: string[], to: Destination) => void;

export const dragSource = (orders: string[]) => ({
  draggable: true,
  onDragStart: ({ dataTransfer }: DragEvent) => dataTransfer?.setData(ORDERS, JSON.stringify(orders)),
});

export function dropTarget(to: Destination, onMove: OnMove | undefined) {
  if (!onMove) return {};
  const handle = (isOver: boolean, then?: (data: DataTransfer) => void) => (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes(ORDERS)) return;
    event.preventDefault();
    event.stopPropagation();
    (event.currentTarget as HTMLElement).toggleAttribute('data-over', isOver);
    then?.(event.dataTransfer);
  };
  return {
    onDragOver: handle(true),
    onDragLeave: handle(false),
    onDrop: handle(false, (data) => {
      const orders = JSON.parse(data.getData(ORDERS)) as string[];
      if (!orders.includes(to.before ?? '')) onMove(orders, to);
    }),
  };
}
