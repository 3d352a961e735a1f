import { Readable } from 'node:stream';
import { ListFormatQuery, type Page, MapFormatQuery, validatedTexts } from '@haulplan/contracts';
import { Plans, Roads } from '@haulplan/dispatch';
import type { ShipmentRow, TripRow } from '@haulplan/planning';
import { allItems, type PageRequest, Store, type StoredPlan } from '@haulplan/store';
import { type CsvList, csvStream, shipmentFeatures, tripMapText } from '@haulplan/tables';
import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  SetMetadata,
  StreamableFile,
  UseInterceptors,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiExtension, ApiExtraModels } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';
import { lastValueFrom, type Observable, of } from 'rxjs';
import { BulkyIf, hasLargePlan } from '../bulk/bulky';
import { streamJson } from '../http/json-stream';
import { attachment } from './attachment';
import { EXPORTS_MARK, MEDIA_TYPES } from './openapi';

type Format = 'csv' | 'geojson';
type ReadPage = (request: PageRequest) => Promise<Page<object>>;

const LIST = Symbol('list');
const ROWS_AT_A_TIME = 5000;

const hasMap = (list: CsvList) => list === 'shipments' || list === 'trips';
const formatsOf = (list: CsvList): Format[] => (hasMap(list) ? ['csv', 'geojson'] : ['csv']);
const formatQueryOf = (list: CsvList) => (hasMap(list) ? MapFormatQuery : ListFormatQuery);

/** The format that the Accept header ranks highest. JSON comes first, so a wildcard gives JSON. */
function accepted({ headers }: FastifyRequest, formats: Format[]): Format | 'json' {
  const type = new Negotiator({ headers }).mediaType([
    'application/json',
    ...formats.map((format) => MEDIA_TYPES[format]),
  ]);
  return formats.find((format) => MEDIA_TYPES[format] === type) ?? 'json';
}

async function* rowsFrom(first: Page<object>, read: ReadPage): AsyncGenerator<object> {
  yield* first.items;
  for (let cursor = first.nextCursor; cursor !== null;) {
    const page = await read({ limit: ROWS_AT_A_TIME, cursor });
    yield* page.items;
    cursor = page.nextCursor;
  }
}

/** Runs the handler page by page, so that an export has the same rows and filters as the JSON. */
@Injectable()
class ExportInterceptor implements NestInterceptor {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
    private readonly roads: Roads,
    private readonly reflector: Reflector,
  ) {}

  async intercept(context: ExecutionContext, next: CallHandler<Page<object>>): Promise<Observable<object>> {
    const request = context
      .switchToHttp()
      .getRequest<FastifyRequest<{ Querystring: { format?: unknown }; Params: { id: string } }>>();
    const list = this.reflector.get<CsvList>(LIST, context.getHandler());
    const { format: asked, ...filters } = request.query;
    const format =
      validatedTexts<MapFormatQuery>(formatQueryOf(list), { format: asked }).format ??
      accepted(request, formatsOf(list));
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    void reply.header('vary', 'accept');
    const handle = (query: object) => {
      request.query = query;
      return next.handle();
    };
    if (format === 'json') return handle(filters);

    const read: ReadPage = (page) => lastValueFrom(handle({ ...filters, ...page }));
    // The first page is read before anything is sent, so that a refusal can still have its status.
    const first = await read({ limit: ROWS_AT_A_TIME, cursor: undefined });
    const stored = await this.plans.get(request.params.id);
    const rows = rowsFrom(first, read);
    const options = attachment(stored.plan, list, format);
    if (format === 'geojson')
      return of(new StreamableFile(await this.geoJson(stored, list, rows, reply), options));
    const details = list === 'trips' ? await this.plans.sheetDetails(stored) : undefined;
    return of(new StreamableFile(csvStream(stored.plan.kind, list, rows, details), options));
  }

  private async geoJson(
    { serial }: StoredPlan,
    list: CsvList,
    rows: AsyncIterable<object>,
    reply: FastifyReply,
  ): Promise<Readable> {
    const items: object[] = [];
    for await (const row of rows) items.push(row);
    const depots = await allItems((page) => this.store.rows.depots(serial, page));
    const customers = await allItems((page) => this.store.rows.customers(serial, page));
    if (list === 'shipments') {
      const features = shipmentFeatures(items as ShipmentRow[], depots, customers);
      return streamJson({ type: 'FeatureCollection', features }).getStream();
    }
    const hungUp = new AbortController();
    reply.raw.once('close', () => hungUp.abort());
    const text = tripMapText(
      { trips: items as TripRow[], depots, customers },
      this.roads.shapes(hungUp.signal),
      (warning) => reply.log.warn(warning),
    );
    return Readable.from(text, { objectMode: false });
  }
}

/** Lets one of a plan's lists be had whole as CSV, and its shipments and trips as GeoJSON too. */
export function Exports(list: CsvList): MethodDecorator {
  return applyDecorators(
    SetMetadata(LIST, list),
    BulkyIf(async (request, store) => {
      const { format = accepted(request, formatsOf(list)) } = request.query as { format?: unknown };
      return format !== 'json' && (await hasLargePlan(request, store));
    }),
    UseInterceptors(ExportInterceptor),
    ApiExtraModels(formatQueryOf(list)),
    ApiExtension(EXPORTS_MARK, { formats: formatsOf(list), query: formatQueryOf(list).name }),
  );
}
