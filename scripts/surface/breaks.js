import { schemaBreaks } from "./schema-breaks.js";

const METHODS = ["get", "put", "post", "patch", "delete", "head"];

const object = (entries, required = []) => ({
  type: "object",
  properties: Object.fromEntries(entries),
  required,
});

const byMediaType = (content = {}) =>
  object(Object.entries(content).map(([type, { schema = {} }]) => [type, schema]));

/** Puts what each `$ref` names in its place. A schema within itself stands for any value. */
function inline(value, document, within = []) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((part) => inline(part, document, within));
  if (typeof value.$ref === "string") {
    if (within.includes(value.$ref)) return {};
    const target = value.$ref
      .split("/")
      .slice(1)
      .reduce((part, key) => part[key], document);
    return inline(target, document, [...within, value.$ref]);
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, inline(part, document, within)]),
  );
}

function requestOf(path, shared, { parameters = [], requestBody, security }) {
  const inputs = [...shared, ...parameters].map(({ in: where, name, ...rest }) => ({
    ...rest,
    name:
      where === "path"
        ? `path ${path.match(/{.*?}/g).indexOf(`{${name}}`) + 1}`
        : `${where} ${name}`,
  }));
  if (requestBody) {
    inputs.push({
      name: "body",
      required: requestBody.required,
      schema: byMediaType(requestBody.content),
    });
  }
  const ways = security.length > 0 ? security.map((way) => Object.keys(way).join()) : undefined;
  inputs.push({ name: "sign-in", schema: { enum: ways } });
  const required = inputs.filter((input) => input.required).map(({ name }) => name);
  return object(
    inputs.map(({ name, schema }) => [name, schema]),
    required,
  );
}

/** Each operation as a function from its request to its replies. Names in a path reach no program. */
function routesOf(document) {
  const routes = {};
  for (const [path, item] of Object.entries(inline(document.paths, document))) {
    for (const method of METHODS.filter((name) => name in item)) {
      const operation = { security: document.security ?? [], ...item[method] };
      const replies = Object.entries(operation.responses).map(([status, { content }]) => [
        status,
        byMediaType(content),
      ]);
      routes[`${method.toUpperCase()} ${path.replace(/{.*?}/g, "{}")}`] = {
        type: "function",
        parameters: requestOf(path, item.parameters ?? [], operation),
        returns: object([...replies, ["operationId", { const: operation.operationId }]]),
      };
    }
  }
  return routes;
}

/** A sentence for each way in which `now` could break a program written against `released`. */
export function surfaceBreaks(released, now) {
  const parts = [
    ["export", "output", (surface) => surface.library.values],
    ["type", "name", (surface) => surface.library.types],
    ["command", "input", (surface) => surface.commands],
    ["setting", "input", (surface) => surface.settings],
    ["route", "output", (surface) => routesOf(surface.openApi)],
  ];
  return parts.flatMap(([label, use, partOf]) => {
    const current = partOf(now);
    return Object.entries(partOf(released)).flatMap(([name, schema]) =>
      current[name]
        ? schemaBreaks(schema, current[name], use, `${label} ${name}`)
        : [`${label} ${name} is gone`],
    );
  });
}
