import { VERSION } from '@haulplan/config';
import { ProblemDocument, type Role } from '@haulplan/contracts';
import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, getSchemaPath, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { ROLE_MARK } from '../access/needs';
import { addFileFormats } from '../files/openapi';
import { PROBLEM_TYPE } from '../http/problems';
import { admitNulls, describeRules, dropUnusedSchemas, restateDefaults } from './schemas';

type Operation = NonNullable<OpenAPIObject['paths'][string]['get']>;

const problem = (description: string) => ({
  description,
  content: { [PROBLEM_TYPE]: { schema: { $ref: getSchemaPath(ProblemDocument) } } },
});

/** The answers that routes share, so that no controller has to repeat them. */
function addProblems(path: string, operation: Operation): void {
  const { [ROLE_MARK]: role } = operation as { [ROLE_MARK]?: Role };
  if (role) {
    operation.security = [{ bearer: [] }];
    operation.responses[401] = problem('The API key is missing or not valid.');
    if (role !== 'read') operation.responses[403] = problem(`The key lacks the ${role} role.`);
    operation.responses[429] = problem('Too many requests, or too many queued plans. See `Retry-After`.');
    operation.responses[422] = problem(
      'The input is invalid, and nothing was stored. `errors` points at the fields.',
    );
  }
  if (path.includes('{id}')) operation.responses[404] = problem('There is nothing with this id.');
  operation.responses.default = problem('Any other error, such as 503 while the database is down.');
}

export function describeApi(app: INestApplication): OpenAPIObject {
  describeRules();
  const heading = new DocumentBuilder()
    .setTitle('Haulplan')
    .setDescription('Plans fleet dispatch and crew allocation exactly, and keeps every plan.')
    .setVersion(VERSION)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'API key' })
    .build();
  const document = SwaggerModule.createDocument(app, heading, {
    extraModels: [ProblemDocument],
    operationIdFactory: (controller, method) => `${controller.replace(/Controller$/, '')}_${method}`,
  });
  restateDefaults(document);
  admitNulls(document);
  for (const [path, operations] of Object.entries(document.paths)) {
    for (const operation of Object.values(operations) as Operation[]) {
      addFileFormats(operation, document);
      addProblems(path, operation);
    }
  }
  dropUnusedSchemas(document);
  return document;
}

export function serveOpenApi(app: INestApplication): void {
  SwaggerModule.setup('docs', app, () => describeApi(app), {
    raw: ['json'],
    customSiteTitle: 'Haulplan API',
    swaggerOptions: { validatorUrl: null },
  });
}
