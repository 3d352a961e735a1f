import { applyDecorators, HttpCode, type Type } from '@nestjs/common';
import { ApiExtraModels, ApiOperation, ApiResponse, getSchemaPath } from '@nestjs/swagger';

function operation(summary: string, status: number, response: object, ...models: Type[]): MethodDecorator {
  return applyDecorators(
    HttpCode(status),
    ApiOperation({ summary }),
    ApiExtraModels(...models),
    ApiResponse({ status, ...response }),
  );
}

export function Returns(view: Type, summary: string, status = 200): MethodDecorator {
  return operation(summary, status, { description: 'Done.', type: view });
}

export function ReturnsNothing(summary: string): MethodDecorator {
  return operation(summary, 204, { description: 'Done.' });
}

export function ReturnsOneOf(views: Type[], summary: string): MethodDecorator {
  const schema = { oneOf: views.map((view) => ({ $ref: getSchemaPath(view) })) };
  return operation(summary, 200, { description: 'Done.', schema }, ...views);
}

/** `heading` has the fields that come with every page, beside its items. */
export function ReturnsPage(view: Type, summary: string, heading?: Type): MethodDecorator {
  const page = {
    type: 'object',
    required: ['items', 'nextCursor'],
    properties: {
      items: { type: 'array', items: { $ref: getSchemaPath(view) } },
      nextCursor: { type: 'string', nullable: true, description: 'Null on the last page.' },
    },
  };
  const schema = heading ? { allOf: [page, { $ref: getSchemaPath(heading) }] } : page;
  return operation(summary, 200, { description: 'One page.', schema }, view, ...(heading ? [heading] : []));
}
