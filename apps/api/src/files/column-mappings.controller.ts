import {
  ColumnMapping,
  ColumnMappingFields,
  IdPath,
  type Page,
  PageQuery,
  validated,
  withoutOwnId,
} from '@haulplan/contracts';
import { found } from '@haulplan/dispatch';
import { Store } from '@haulplan/store';
import { checkMapping } from '@haulplan/tables';
import { Body, Controller, Delete, Get, Param, Put, Query } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import { Needs } from '../access/needs';
import { Returns, ReturnsNothing, ReturnsPage } from '../http/operation';

@ApiTags('Files')
@Controller('v1/column-mappings')
export class ColumnMappingsController {
  constructor(private readonly store: Store) {}

  @Get()
  @Needs('read')
  @ReturnsPage(ColumnMapping, 'List the saved mappings of columns, by id')
  list(@Query() page: PageQuery): Promise<Page<ColumnMapping>> {
    return this.store.columnMappings.list(page);
  }

  @Get(':id')
  @Needs('read')
  @Returns(ColumnMapping, 'Read a saved mapping')
  async read(@Param() { id }: IdPath): Promise<ColumnMapping> {
    return found(await this.store.columnMappings.find(id), 'mapping', id);
  }

  @Put(':id')
  @Needs('write')
  @ApiBody({ type: ColumnMappingFields })
  @Returns(ColumnMapping, 'Create or replace a mapping; files with its headings are then read by it')
  async put(@Param() { id }: IdPath, @Body() body: unknown): Promise<ColumnMapping> {
    const mapping = { id, ...validated(ColumnMappingFields, withoutOwnId(body, id)) };
    checkMapping(mapping);
    await this.store.columnMappings.save(mapping);
    return mapping;
  }

  @Delete(':id')
  @Needs('write')
  @ReturnsNothing('Delete a saved mapping')
  async delete(@Param() { id }: IdPath): Promise<void> {
    found(await this.store.columnMappings.delete(id), 'mapping', id);
  }
}
