import type { PageRequest } from '@haulplan/store';
import { identifier, Optional, Required, text, wholeNumber } from '../validation';

export class IdPath {
  @Required(identifier, 'Its id, percent-encoded.')
  id!: string;
}

export class PageQuery implements PageRequest {
  @Optional(wholeNumber(1, 10_000), 'The most items to return.', { default: 100 })
  limit: number = 100;

  @Optional(text(2000, 1), 'The nextCursor of the previous page.')
  cursor?: string;
}
