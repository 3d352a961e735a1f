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

const EXPORTS = { csv: { type: 'string' }, geojson: { type: 'object' } };
type Format = keyof typeof EXPORTS;

const contentOf = (part: object | undefined) => (part as { content?: Content } | undefined)?.content ?? {};

/**
 * OpenAPI cannot say that a parameter chooses the answer. Listed under `responses`, such an answer makes a generated
 * client return a union from every call, so it stands beside them.
 */
function addOtherAnswer(operation: Operation, description: string, content: Content): void {
  Object.assign(operation, { 'x-other-responses': { 200: { description, content } } });
}

function addUploads(operation: Operation): void {
  const files = { type: 'array', items: FILE };
  const file = { ...files, description: 'The field may have any name.' };
  for (const type of [MEDIA_TYPES.csv, 'text/plain', MEDIA_TYPES.xlsx])
    contentOf(operation.requestBody)[type] = { schema: FILE };
  contentOf(operation.requestBody)['multipart/form-data'] = {
    // If other fields were left open, a generated client would take any wrong JSON body for a form.
    schema: { type: 'object', properties: { file }, additionalProperties: { oneOf: [FILE, files] } },
  };

  for (const response of Object.values(operation.responses)) {
    const json = contentOf(response)[JSON_TYPE] as Content[string] | undefined;
    if (json?.schema) json.schema = { allOf: [json.schema, { $ref: getSchemaPath(FileReply) }] };
  }
  addOtherAnswer(operation, 'With `dryRun`: how the files were read.', {
    [JSON_TYPE]: { schema: { $ref: getSchemaPath(DryRun) } },
  });
}

function addExports(operation: Operation, formats: Format[]): void {
  const content = formats.map((format) => [MEDIA_TYPES[format], { schema: EXPORTS[format] }] as const);
  addOtherAnswer(operation, 'With `format` or `Accept`: all the rows.', Object.fromEntries(content));
}

/** Swagger keeps only one of a route's queries that are given as whole DTOs, so the others are added by field. */
function addQuery(operation: Operation, { components }: OpenAPIObject, dto: string, preface = ''): void {
  const { properties } = components?.schemas?.[dto] as {
    properties: Record<string, { description: string; example?: unknown }>;
  };
  // Swagger UI would send each example, and a request without a file is refused for them.
  for (const [name, { description, example, ...schema }] of Object.entries(properties))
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
    [EXPORTS_MARK]?: { formats: Format[]; query: string };
  };
  if (fileQueries) addUploads(operation);
  for (const dto of new Set(fileQueries)) addQuery(operation, document, dto, 'With a file only. ');
  if (exported) addQuery(operation, document, exported.query);
  if (exported) addExports(operation, exported.formats);
  for (const mark of [TAKES_FILES_MARK, EXPORTS_MARK]) Reflect.deleteProperty(operation, mark);
}
