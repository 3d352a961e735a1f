import type { Type } from '@nestjs/common';
import { ApiQuery } from '@nestjs/swagger';
import { fieldsOf } from '../validation';

/** One by one, because Swagger keeps only one of a route's queries that are given as whole DTOs. */
export function queryParameters(type: Type, preface = ''): MethodDecorator[] {
  return [...(fieldsOf(type)?.values() ?? [])].map(({ name, rule, description, docs }) => {
    const schema = { ...rule.schema, ...docs };
    // Rules name the simple types by their constructors.
    const typeName = typeof schema.type === 'function' ? schema.type.name.toLowerCase() : schema.type;
    const options = {
      name,
      required: false,
      description: preface + description,
      schema: { ...schema, type: typeName },
    };
    return ApiQuery(options);
  });
}
