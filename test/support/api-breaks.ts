import { allResponsesOf } from './openapi';

/** These are null only for what no released request can store: a depot with no supply, and a run or schedule with `travel`. */
const NULL_ONLY_FOR_NEW_DATA =
  /^\w+ \/v1\/depots\S* 200\S*\.supply$| 20\d\S*\.dispatch\.costMatrix$|^\w+ \/v1\/schedules\S* 200\S*\.costMatrix$/;

/** 0.1.0 documented defaults for these that its server did not apply: a replan keeps its parent's values, and `Accept` chooses the format. */
const NEVER_HAD_A_DEFAULT =
  /replans body\.(objective|method|switchPenalty|(crews|tasks|pairs)\[\]\.\w+)$| parameters\.format$/;

/** The server's default for these is as it was. It holds only for an allocation, or without `demandByPriority`. */
const DEFAULT_ONLY_IN_WORDS =
  /dispatch-runs body\.(objective|method)$|transportation-problems body\.customers\[\]\.priority$/;

const defaultOf = (schema) => schema.default ?? schema['x-default'];

/** The ways in which a client written against `before` could break on `after`. Both are OpenAPI documents. */
export function breaksBetween(before, after) {
  const breaks = [];

  function flatten(document, schema = {}) {
    if (schema.$ref) return flatten(document, document.components.schemas[schema.$ref.split('/').at(-1)]);
    if (schema.anyOf?.[1].enum?.[0] === null)
      return { ...flatten(document, schema.anyOf[0]), nullable: true };
    const { allOf = [], ...own } = schema;
    return allOf
      .map((part) => flatten(document, part))
      .reduce(
        (whole, part) => ({
          ...part,
          ...whole,
          properties: { ...part.properties, ...whole.properties },
          required: [...(part.required ?? []), ...(whole.required ?? [])],
        }),
        own,
      );
  }

  /** A request may come to allow more, and an answer to promise more. */
  function compare(oldSchema, newSchema, where, isRequest) {
    const old = flatten(before, oldSchema);
    const now = flatten(after, newSchema);
    const report = (what) => breaks.push(`${where} ${what}`);
    const choicesOf = (schema) => schema.oneOf ?? schema.anyOf;
    if (choicesOf(old))
      return choicesOf(old).forEach((choice, at) =>
        compare(choice, choicesOf(now)?.[at] ?? now, `${where}|${at}`, isRequest),
      );
    if (old.type !== now.type) return report(`changed from ${old.type} to ${now.type}`);
    const [narrow, wide] = isRequest ? [old, now] : [now, old];
    if (narrow.nullable && !wide.nullable && !NULL_ONLY_FOR_NEW_DATA.test(where))
      report('changed in whether it may be null');
    for (const name of wide.required ?? [])
      if (!narrow.required?.includes(name)) report(`changed in whether ${name} is required`);
    if (isRequest) {
      for (const value of old.enum ?? [])
        if (now.enum && !now.enum.includes(value)) report(`no longer takes ${value}`);
      for (const least of ['minimum', 'minLength', 'minItems'])
        if (now[least] > (old[least] ?? -Infinity)) report(`has a higher ${least}`);
      for (const most of ['maximum', 'maxLength', 'maxItems'])
        if (now[most] < (old[most] ?? Infinity)) report(`has a lower ${most}`);
      const isExcused =
        defaultOf(now) === undefined &&
        (NEVER_HAD_A_DEFAULT.test(where) || DEFAULT_ONLY_IN_WORDS.test(where));
      if (defaultOf(old) !== undefined && defaultOf(old) !== defaultOf(now) && !isExcused)
        report('has another default');
    }
    if (old.items) compare(old.items, now.items, `${where}[]`, isRequest);
    for (const [name, property] of Object.entries(old.properties ?? {})) {
      if (now.properties?.[name]) compare(property, now.properties[name], `${where}.${name}`, isRequest);
      else report(`lost ${name}`);
    }
  }

  function compareContent(old, now, where, isRequest) {
    if (old && !now) return breaks.push(`${where} is gone`);
    for (const [type, { schema }] of Object.entries(old?.content ?? {})) {
      if (now.content?.[type]) compare(schema, now.content[type].schema, where, isRequest);
      else breaks.push(`${where} lost ${type}`);
    }
  }

  const asObject = ({ parameters = [] }) => ({
    properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  });

  // A generated client names its types after these.
  for (const name in before.components.schemas)
    if (!after.components.schemas[name]) breaks.push(`schema ${name} is gone`);

  for (const [path, operations] of Object.entries(before.paths)) {
    for (const [method, old] of Object.entries(operations)) {
      const where = `${method} ${path}`;
      const now = after.paths[path]?.[method];
      if (!now) {
        breaks.push(`${where} is gone`);
        continue;
      }
      compare(asObject(old), asObject(now), `${where} parameters`, true);
      compareContent(old.requestBody, now.requestBody, `${where} body`, true);
      const responses = allResponsesOf(now);
      for (const [status, response] of Object.entries(allResponsesOf(old)))
        compareContent(response, responses[status], `${where} ${status}`, false);
    }
  }
  return breaks;
}
