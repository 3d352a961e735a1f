import Ajv from 'ajv';
import addFormats from 'ajv-formats';

export const operationsOf = ({ paths }) =>
  Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, operation]) => ({
      name: `${method.toUpperCase()} ${path}`,
      ...operation,
    })),
  );

/** An operation's `responses`, together with those that a parameter chooses. */
export function allResponsesOf({ responses, 'x-other-responses': others = {} }) {
  const all = structuredClone(responses);
  for (const status in others) {
    const { content } = (all[status] ??= { content: {} });
    for (const [type, { schema }] of Object.entries(others[status].content))
      content[type] = { schema: content[type] ? { anyOf: [content[type].schema, schema] } : schema };
  }
  return all;
}

/** Checks values against the document's schemas. A field that they do not name is a fault too. */
export function validatorOf({ components }) {
  const ajv = addFormats(new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } }));
  const resolved = (schema) => (schema.$ref ? components.schemas[schema.$ref.split('/').at(-1)] : schema);

  function closed(schema) {
    if (schema.$ref) return { $ref: schema.$ref.split('/').at(-1) };
    const { allOf, ...own } = schema;
    const parts = [own, ...(allOf ?? []).map(resolved)];
    const properties = parts.flatMap((part) => Object.entries(part.properties ?? {}));
    return {
      ...own,
      ...(allOf && { allOf: parts.slice(1).map(({ type, required }) => ({ type, required })) }),
      ...(own.items && { items: closed(own.items) }),
      ...(own.anyOf && { anyOf: own.anyOf.map(closed) }),
      ...(own.oneOf && { oneOf: own.oneOf.map(closed) }),
      ...(properties.length > 0 && {
        properties: Object.fromEntries(properties.map(([name, property]) => [name, closed(property)])),
        additionalProperties: false,
      }),
    };
  }

  for (const [name, schema] of Object.entries(components.schemas)) ajv.addSchema(closed(schema), name);
  const compiled = new Map();
  return (schema, value) => {
    const key = JSON.stringify(schema);
    if (!compiled.has(key)) compiled.set(key, ajv.compile(closed(schema)));
    const validate = compiled.get(key);
    if (validate(value)) return [];
    return validate.errors.map(
      ({ instancePath, message, params }) => `${instancePath} ${message} ${JSON.stringify(params)}`,
    );
  };
}
