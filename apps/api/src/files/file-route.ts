import { Store } from '@haulplan/store';
import type { CheckedOptions, InputFile, Loaded } from '@haulplan/tables';
import type { Type } from '@nestjs/common';

/** How a route makes its JSON body from files. */
export interface FileRoute<Body extends object = object> {
  dto: Type<Body>;
  read: (files: InputFile[], options: CheckedOptions<unknown>, store: Store) => Promise<Loaded<object>>;
  /** What the handler checks beyond the DTO. A dry run does this in its place. */
  check?(body: Body, store: Store): unknown;
  /** Query parameters that stand for the body's fields, since a table has no place for them. */
  settings?: Type<object>;
  /** Where the body has them, if that is not at its top. */
  placeSettings?: (settings: object) => object;
  /** Query parameters that the reader takes, beyond those of every file. */
  options?: Type<object>;
  /** The handler's own query parameters. */
  query?: Type<object>;
}
