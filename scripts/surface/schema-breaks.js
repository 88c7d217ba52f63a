// How a schema fails what an earlier one promised. `use` is "input" for what a program gives, "output"
// for what it gets, and "name" for an exported type, whose uses are checked where they occur.
import { isDeepStrictEqual } from "node:util";

const LOWER_BOUNDS = ["minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"];
const UPPER_BOUNDS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"];
const OTHER_RULES = ["pattern", "format", "multipleOf", "uniqueItems", "not", "allOf", "mutable"];
const OPPOSITE = { input: "output", output: "input", name: "name" };

const show = (form) => ("const" in form ? JSON.stringify(form.const) : (form.type ?? "any value"));

/** The forms that a value may take, with no union or list of choices left. */
function formsOf(schema) {
  if (typeof schema === "boolean") return schema ? [{}] : [];
  const { anyOf, oneOf, enum: choices, ...rest } = schema;
  const branches =
    anyOf ??
    oneOf ??
    choices?.map((value) => ({ const: value })) ??
    (Array.isArray(rest.type) ? rest.type.map((type) => ({ type })) : undefined);
  if (branches) return branches.flatMap((branch) => formsOf({ ...rest, ...branch }));
  if ("const" in rest) return [{ ...rest, type: rest.const === null ? "null" : typeof rest.const }];
  return rest.type === "boolean" ? formsOf({ ...rest, enum: [false, true] }) : [rest];
}

const typeCovers = (wide, narrow) =>
  !wide.type || wide.type === narrow.type || (wide.type === "number" && narrow.type === "integer");

function standsFor(now, old, use) {
  if ("const" in now && "const" in old) return now.const === old.const;
  if (use === "output") return typeCovers(old, now);
  return typeCovers(now, old) && !("const" in now);
}

function* narrowings(old, now, at) {
  const tighter = [
    ...LOWER_BOUNDS.filter((key) => now[key] > (old[key] ?? -Infinity)),
    ...UPPER_BOUNDS.filter((key) => now[key] < (old[key] ?? Infinity)),
    ...OTHER_RULES.filter((key) => now[key] && !isDeepStrictEqual(now[key], old[key])),
  ];
  for (const key of tighter) yield `${at} is narrowed by ${key} ${JSON.stringify(now[key])}`;
  if ("default" in old && !isDeepStrictEqual(old.default, now.default)) {
    yield `${at} no longer defaults to ${JSON.stringify(old.default)}`;
  }
  for (const name of now.needs ?? []) {
    if (!old.needs?.includes(name)) yield `${at} now needs ${name}`;
  }
  for (const name of now.required ?? []) {
    if (!old.required?.includes(name)) yield `${at} > ${name} is now required`;
  }
  for (const [name, { conflicts = [] }] of Object.entries(old.properties ?? {})) {
    for (const other of now.properties?.[name]?.conflicts ?? []) {
      if (other in old.properties && !conflicts.includes(other)) {
        yield `${at} > ${name} now conflicts with ${other}`;
      }
    }
  }
}

function* formBreaks(old, now, use, at) {
  if (use === "input" && !now.type) return;
  if (use === "input") yield* narrowings(old, now, at);
  if (use === "output" && old.mutable && !now.mutable) yield `${at} is now read-only`;
  for (const [name, schema] of Object.entries(old.properties ?? {})) {
    const field = `${at} > ${name}`;
    if (!now.properties?.[name]) yield `${field} is gone`;
    else if (use === "output" && old.required?.includes(name) && !now.required?.includes(name)) {
      yield `${field} may now be missing`;
    } else yield* schemaBreaks(schema, now.properties[name], use, field);
  }
  for (const key of ["items", "additionalProperties"]) {
    if (old[key] || (use === "input" && key in now)) {
      yield* schemaBreaks(old[key] ?? {}, now[key] ?? {}, use, `${at} > ${key}`);
    }
  }
  for (const [index, schema] of (old.prefixItems ?? []).entries()) {
    const item = now.prefixItems?.[index] ?? now.items ?? false;
    yield* schemaBreaks(schema, item, use, `${at} > item ${index + 1}`);
  }
  if (old.returns && now.returns) {
    yield* schemaBreaks(old.parameters, now.parameters, OPPOSITE[use], at);
    if (old.returns.type !== "void")
      yield* schemaBreaks(old.returns, now.returns, use, `${at} > result`);
  }
}

export function schemaBreaks(oldSchema, nowSchema, use, at) {
  const [olds, nows] = [formsOf(oldSchema), formsOf(nowSchema)];
  const breaks = olds.flatMap((old) => {
    const heirs = nows.filter((now) => standsFor(now, old, use));
    if (heirs.length > 0) {
      const each = heirs.map((now) => [...formBreaks(old, now, use, at)]);
      return each.sort((a, b) => a.length - b.length)[0];
    }
    const wasAbsence = ["null", "undefined", "void"].includes(old.type);
    return use === "output" && wasAbsence ? [] : [`${at} can no longer be ${show(old)}`];
  });
  // A result may gain choices, but no sort of value that a program has never had to expect.
  for (const now of use === "output" ? nows : []) {
    if (!olds.some((old) => old.type === "void" || typeCovers(old, now))) {
      breaks.push(`${at} may now be ${show(now)}`);
    }
  }
  return [...new Set(breaks)];
}
