import { VERSION } from '@haulplan/config';
import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, getSchemaPath, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { isOpen } from './authentication';
import { Problem } from './common.view';
import { PROBLEM_TYPE } from './problems';

type Operation = NonNullable<OpenAPIObject['paths'][string]['get']>;

const problem = (description: string) => ({
  description,
  content: { [PROBLEM_TYPE]: { schema: { $ref: getSchemaPath(Problem) } } },
});

/** The answers that routes share, so that no controller has to repeat them. */
function addProblems(path: string, operation: Operation): void {
  if (!isOpen(path)) {
    operation.security = [{ bearer: [] }];
    operation.responses[401] = problem('The API key is missing or not valid.');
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
      for (const operation of Object.values(operations)) addProblems(path, operation as Operation);
    }
    return document;
  };
  SwaggerModule.setup('docs', app, describe, {
    raw: ['json'],
    customSiteTitle: 'Haulplan API',
    swaggerOptions: { validatorUrl: null },
  });
}
