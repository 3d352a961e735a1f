import * as contracts from '@haulplan/contracts';
import { type DtoClass, fieldsOf, ProblemDocument } from '@haulplan/contracts';
import {
  ApiProperty,
  type ApiPropertyOptions,
  ApiSchema,
  getSchemaPath,
  type OpenAPIObject,
} from '@nestjs/swagger';

type Schemas = NonNullable<NonNullable<OpenAPIObject['components']>['schemas']>;
type Schema = Exclude<Schemas[string], { $ref: string }>;

const CLASSES = (Object.values(contracts) as unknown[]).filter(
  (type): type is DtoClass => typeof type === 'function' && fieldsOf(type as DtoClass).size > 0,
);

/** OpenAPI 3.0 has no type for null. */
const NULL: Schema = { type: 'string', nullable: true, enum: [null] };

const schemasOf = ({ components }: OpenAPIObject) =>
  (components?.schemas ?? {}) as Partial<Record<string, Schema>>;
const propertiesOf = (schema?: Schema) => Object.entries(schema?.properties ?? {}) as [string, Schema][];

/** The contracts do not load Swagger, so what their rules say is handed to it here. */
export function describeRules(): void {
  ApiSchema({ name: 'Problem' })(ProblemDocument);
  for (const type of CLASSES) {
    for (const { name, schema, conditions } of fieldsOf(type).values()) {
      const described = conditions.length > 0 ? { ...schema, required: false } : schema;
      ApiProperty(described as ApiPropertyOptions)(type.prototype as object, name);
    }
  }
}

/**
 * Generators take a field that has `default` to be always there, and so make callers send it. A field's default is
 * therefore given in words, and as `x-default`. Swagger also lets a field inherit a default that its class overrides.
 */
export function restateDefaults(document: OpenAPIObject): void {
  for (const type of CLASSES) {
    const initial = new type() as Record<string, unknown>;
    for (const [name, property] of propertiesOf(schemasOf(document)[type.name])) {
      delete property.default;
      const value: unknown = fieldsOf(type).get(name)?.schema?.default ?? initial[name];
      if (value === undefined) continue;
      Object.assign(property, {
        description: `${property.description ?? ''} Left out, \`${JSON.stringify(value)}\`.`,
        example: (property.example as unknown) ?? value,
        'x-default': value,
      });
    }
  }
}

/** `nullable` widens only the `type` beside it. An `enum`, or a schema that is referred to, would still refuse null. */
export function admitNulls(document: OpenAPIObject): void {
  for (const [, property] of Object.values(schemasOf(document)).flatMap(propertiesOf)) {
    if (!property.nullable) continue;
    if (property.enum) property.enum = [...(property.enum as unknown[]), null];
    if (!property.allOf) continue;
    property.anyOf = [...property.allOf, NULL];
    delete property.allOf;
    delete property.type;
    delete property.nullable;
  }
}

/** Those of queries were needed only for their fields. */
export function dropUnusedSchemas(document: OpenAPIObject): void {
  const text = JSON.stringify(document);
  const schemas = schemasOf(document);
  for (const name in schemas)
    if (!text.includes(`"${getSchemaPath(name)}"`)) Reflect.deleteProperty(schemas, name);
}
