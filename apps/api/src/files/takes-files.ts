import {
  ColumnMapping,
  DatePath,
  DryRun,
  fieldsOf,
  FileQuery,
  FileReply,
  validated,
  validatedTexts,
} from '@haulplan/contracts';
import { InputError } from '@haulplan/planning';
import { Store } from '@haulplan/store';
import { FileTooLargeError, type Loaded } from '@haulplan/tables';
import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  PayloadTooLargeException,
  SetMetadata,
  type Type,
  UseInterceptors,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiExtension, ApiExtraModels, IntersectionType } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { lastValueFrom, type Observable, of } from 'rxjs';
import { AddsRouteConfig } from '../access/needs';
import { streamJson } from '../http/json-stream';
import type { FileRoute } from './file-route';
import { TAKES_FILES_MARK } from './openapi';
import { uploadReadings } from './upload-reading';
import { Upload } from './uploads';

const FILE_ROUTE = Symbol('file route');

type Described = FileRoute & { wholeQuery: Type<FileQuery> };

function picked(query: object, type: Type | undefined): object {
  const names = type ? [...fieldsOf(type).keys()] : [];
  return Object.fromEntries(Object.entries(query).filter(([name]) => names.includes(name)));
}

/** The date in the path, on the routes of a day. */
const dayOf = ({ params }: FastifyRequest): Partial<DatePath> =>
  'date' in (params as object) ? validatedTexts(DatePath, params) : {};

function mappingToSave(id: string, { mapping }: Loaded<object>): ColumnMapping {
  if (!mapping) throw InputError.at(['saveMapping'], 'There is nothing to save without columns.');
  return { id, ...mapping };
}

function tooLargeAs413(error: unknown): never {
  throw error instanceof FileTooLargeError ? new PayloadTooLargeException(error.message) : error;
}

/** Gives the handler the JSON that the files stand for, so that both are checked and stored by the same code. */
@Injectable()
class FileInterceptor implements NestInterceptor {
  constructor(
    private readonly store: Store,
    private readonly reflector: Reflector,
  ) {}

  async intercept(context: ExecutionContext, next: CallHandler<object>): Promise<Observable<object>> {
    const request = context.switchToHttp().getRequest<FastifyRequest & { query: object }>();
    if (!(request.body instanceof Upload)) {
      // Above all, a dry run that was asked for must never store.
      const stray = Object.keys(picked(request.query, FileQuery)).at(0);
      if (stray) throw InputError.at([stray], 'Is for files, and this request has none.');
      return next.handle();
    }

    const route = this.reflector.get<Described>(FILE_ROUTE, context.getHandler());
    const query = validatedTexts(route.wholeQuery, request.query);
    const { dryRun, saveMapping } = query;
    const options = {
      ...picked(query, FileQuery),
      ...dayOf(request),
      ...picked(query, route.options),
      mappings: await this.store.columnMappings.all(),
      check: (body: unknown) => validated(route.dto, body),
    };
    const loaded = await route.read(request.body.files, options, this.store).catch(tooLargeAs413);
    const { reading, explain } = loaded;
    const mapping = saveMapping === undefined ? undefined : mappingToSave(saveMapping, loaded);
    const settings = picked(query, route.settings);
    const body = { ...loaded.body, ...(route.placeSettings?.(settings) ?? settings) };
    try {
      if (!dryRun) {
        Object.assign(request, { body, query: picked(request.query, route.query) });
        uploadReadings.set(request, reading);
        const answer = await lastValueFrom(next.handle());
        if (mapping) await this.store.columnMappings.save(mapping);
        return of({ ...answer, reading });
      }
      const checked = validated(route.dto, body);
      await route.check?.(checked, this.store);
      void context.switchToHttp().getResponse<FastifyReply>().code(200);
      return of(streamJson({ reading, body }));
    } catch (error) {
      throw explain(error);
    }
  }
}

/** Lets a route that takes JSON take files in its place: as the body, or as a form upload. */
export function TakesFiles<Body extends object>(route: FileRoute<Body>): MethodDecorator {
  const added = [FileQuery, route.options, route.settings].filter((type) => type !== undefined);
  return applyDecorators(
    SetMetadata(FILE_ROUTE, {
      ...route,
      wholeQuery: IntersectionType(...added, ...(route.query ? [route.query] : [])),
    }),
    AddsRouteConfig({ takesFiles: true }),
    UseInterceptors(FileInterceptor),
    ApiExtension(
      TAKES_FILES_MARK,
      added.map(({ name }) => name),
    ),
    ApiExtraModels(FileReply, DryRun, ...added),
  );
}
