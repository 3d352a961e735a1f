import { VERSION } from '@haulplan/config';
import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, getSchemaPath, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { roleNeededFor } from '../access/roles';
import { addFileFormats } from '../files/openapi';
import { Problem } from './common.view';
import { PROBLEM_TYPE } from './problems';

type Operation = NonNullable<OpenAPIObject['paths'][string]['get']>;

const problem = (description: string) => ({
  description,
  content: { [PROBLEM_TYPE]: { schema: { $ref: getSchemaPath(Problem) } } },
});

/** The answers that routes share, so that no controller has to repeat them. */
function addProblems(method: string, path: string, operation: Operation): void {
  addFileFormats(operation);
  const role = roleNeededFor(method, path);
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

export function serveOpenApi(app: INestApplication): void {
  const heading = new DocumentBuilder()
    .setTitle('Haulplan')
    .setDescription('Plans fleet dispatch and crew allocation exactly, and keeps every plan.')
    .setVersion(VERSION)
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'API key' })
    .build();
  const describe = () => {
    const document = SwaggerModule.createDocument(app, heading, {
      extraModels: [Problem],
      operationIdFactory: (controller, method) => `${controller.replace(/Controller$/, '')}_${method}`,
    });
    for (const [path, operations] of Object.entries(document.paths)) {
      for (const [method, operation] of Object.entries(operations))
        addProblems(method, path, operation as Operation);
    }
    return document;
  };
  SwaggerModule.setup('docs', app, describe, {
    raw: ['json'],
    customSiteTitle: 'Haulplan API',
    swaggerOptions: { validatorUrl: null },
  });
}
