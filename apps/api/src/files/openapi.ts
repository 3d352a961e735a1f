import { DryRun, FileReply } from '@haulplan/contracts';
import { getSchemaPath, type OpenAPIObject } from '@nestjs/swagger';

type Operation = NonNullable<OpenAPIObject['paths'][string]['get']>;
type Content = NonNullable<Extract<Operation['responses'][string], { description: string }>['content']>;

/** Nest's decorators give all of a route's media types one schema. So routes are marked, and finished here. */
export const TAKES_FILES_MARK = 'x-takes-files';
export const EXPORTS_MARK = 'x-exports';

export const MEDIA_TYPES = {
  csv: 'text/csv',
  geojson: 'application/geo+json',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

const JSON_TYPE = 'application/json';
export const FILE = { type: 'string', format: 'binary' };

const contentOf = (part: object | undefined) => (part as { content?: Content } | undefined)?.content ?? {};

function addUploads(operation: Operation): void {
  const file = { type: 'array', items: FILE, description: 'The field may have any name.' };
  for (const type of [MEDIA_TYPES.csv, 'text/plain', MEDIA_TYPES.xlsx])
    contentOf(operation.requestBody)[type] = { schema: FILE };
  contentOf(operation.requestBody)['multipart/form-data'] = {
    schema: { type: 'object', properties: { file } },
  };

  for (const response of Object.values(operation.responses)) {
    const json = contentOf(response)[JSON_TYPE] as Content[string] | undefined;
    if (json?.schema) json.schema = { allOf: [json.schema, { $ref: getSchemaPath(FileReply) }] };
  }
  const dryRun = { $ref: getSchemaPath(DryRun) };
  const stored = (contentOf(operation.responses[200])[JSON_TYPE] as Content[string] | undefined)?.schema;
  operation.responses[200] = {
    description: `${stored ? 'Done. ' : ''}With \`dryRun\`: how the files were read.`,
    content: { [JSON_TYPE]: { schema: stored ? { anyOf: [stored, dryRun] } : dryRun } },
  };
}

/** Swagger keeps only one of a route's queries that are given as whole DTOs, so the others are added by field. */
function addQuery(operation: Operation, { components }: OpenAPIObject, dto: string, preface = ''): void {
  const { properties } = components?.schemas?.[dto] as {
    properties: Record<string, { description: string }>;
  };
  for (const [name, { description, ...schema }] of Object.entries(properties))
    operation.parameters?.push({
      name,
      in: 'query',
      required: false,
      description: preface + description,
      schema,
    });
}

/** Adds what a route takes and gives besides JSON. Call it before the error answers are added. */
export function addFileFormats(operation: Operation, document: OpenAPIObject): void {
  const { [TAKES_FILES_MARK]: fileQueries, [EXPORTS_MARK]: exported } = operation as {
    [TAKES_FILES_MARK]?: string[];
    [EXPORTS_MARK]?: { formats: ('csv' | 'geojson')[]; query: string };
  };
  if (fileQueries) addUploads(operation);
  for (const dto of fileQueries ?? []) addQuery(operation, document, dto, 'With a file only. ');
  if (exported) addQuery(operation, document, exported.query);
  for (const format of exported?.formats ?? []) {
    contentOf(operation.responses[200])[MEDIA_TYPES[format]] = {
      schema: { type: format === 'csv' ? 'string' : 'object' },
    };
  }
  for (const mark of [TAKES_FILES_MARK, EXPORTS_MARK]) Reflect.deleteProperty(operation, mark);
}
