import { IdPath, type Page, PageQuery, Stored, validated, withoutOwnId } from '@haulplan/contracts';
import { found } from '@haulplan/dispatch';
import type { Path } from '@haulplan/planning';
import { Catalog, Store } from '@haulplan/store';
import { Body, Delete, Get, Injectable, Param, Post, Put, Query, type Type } from '@nestjs/common';
import { ApiBody } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import { listReader } from '../files/file-routes';
import { TakesFiles } from '../files/takes-files';
import { Returns, ReturnsNothing, ReturnsPage } from '../http/operation';
import { Idempotent } from '../idempotency/idempotent';

interface Resource<Fields, Row extends { id: string }> {
  noun: 'depot' | 'customer' | 'truck';
  fields: Type<Fields>;
  items: Type<{ items: (Fields & { id: string })[] }>;
  view: Type<Row>;
  catalogIn: (store: Store) => Catalog<Row>;
  rowOf: (item: Fields & { id: string }) => Row;
  /** Checks the rows against what else is stored. */
  check?: (store: Store, rows: Row[], pathOf: (position: number) => Path) => Promise<void>;
}

/** The five routes that depots, customers and trucks each have. */
export function catalogController<Fields extends object, Row extends { id: string }>(
  resource: Resource<Fields, Row>,
): Type<object> {
  const { noun, fields, items, view, catalogIn, rowOf, check } = resource;

  async function checkedRows(body: InstanceType<typeof items>, store: Store): Promise<Row[]> {
    const rows = body.items.map(rowOf);
    await check?.(store, rows, (position) => ['items', position]);
    return rows;
  }

  @Injectable()
  class CatalogController {
    private readonly catalog: Catalog<Row>;

    constructor(private readonly store: Store) {
      this.catalog = catalogIn(store);
    }

    @Get()
    @Needs('read')
    @ReturnsPage(view, `List ${noun}s, by id`)
    list(@Query() page: PageQuery): Promise<Page<Row>> {
      return this.catalog.list(page);
    }

    @Post()
    @Needs('write')
    @Idempotent()
    @ApiBody({ type: items })
    @TakesFiles({ dto: items, read: listReader(`${noun}s`), check: checkedRows })
    @Returns(Stored, `Create or replace many ${noun}s`)
    async upsert(@Body() body: unknown): Promise<Stored> {
      const rows = await checkedRows(validated(items, body), this.store);
      await this.catalog.upsert(rows);
      return { count: rows.length };
    }

    @Get(':id')
    @Needs('read')
    @Returns(view, `Read a ${noun}`)
    async read(@Param() { id }: IdPath): Promise<Row> {
      return found(await this.catalog.find(id), noun, id);
    }

    @Put(':id')
    @Needs('write')
    @ApiBody({ type: fields })
    @Returns(view, `Create or replace a ${noun}`)
    async put(@Param() { id }: IdPath, @Body() body: unknown): Promise<Row> {
      const row = rowOf({ ...validated(fields, withoutOwnId(body, id)), id });
      await check?.(this.store, [row], () => []);
      await this.catalog.upsert([row]);
      return row;
    }

    @Delete(':id')
    @Needs('write')
    @ReturnsNothing(`Delete a ${noun}; past plans keep it`)
    async delete(@Param() { id }: IdPath): Promise<void> {
      found(await this.catalog.delete(id), noun, id);
    }
  }
  return CatalogController;
}
