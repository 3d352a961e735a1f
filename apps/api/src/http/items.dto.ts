import type { Type } from '@nestjs/common';
import { ApiSchema } from '@nestjs/swagger';
import { listOf, objectOf, Required } from '../validation';

/** The DTO of a body `{items: [...]}`. */
export function itemsOf<Item>(item: Type<Item>, unique?: string): Type<{ items: Item[] }> {
  @ApiSchema({ name: `${item.name}List` })
  class Items {
    @Required(listOf(objectOf(item), { unique }), 'Stored all together, or not at all.')
    items!: Item[];
  }
  return Items;
}
