import * as z from "zod";
import type { Machine } from "../../automata/machine";
import { pdaSchema } from "../../formats/typed/pda-schema";
import { PUSHDOWN } from "../../drawing/pushdown";
import { FINITE, type Drawing, type Sort } from "../../drawing/sort";
import { TURING } from "../../drawing/turing-sort";
import { turingSchema } from "../../formats/typed/turing-schema";
import { drawnMachineSchema, machineSchema } from "./machine-schema";

/** Copies made by `describe` share their definition with the original. */
const SORTS = new Map<unknown, Sort>([
  [machineSchema.def, FINITE],
  [drawnMachineSchema.def, FINITE],
  [pdaSchema.def, PUSHDOWN],
  [turingSchema.def, TURING],
]);

/**
 * A copy of a value that fits the schema, with each machine replaced. The schema says
 * where they are, so nothing else that has states and transitions is taken for one.
 */
export function mapMachines(
  schema: z.core.$ZodType,
  value: unknown,
  replace: (machine: Drawing, sort: Sort) => unknown,
): unknown {
  if (typeof value !== "object" || value === null) return value;
  const { def } = (schema as z.core.$ZodTypes)._zod;
  const sort = SORTS.get(def);
  if (sort) return replace(value as Drawing, sort);
  const mapped = (inner: z.core.$ZodType | null | undefined, part: unknown): unknown =>
    inner ? mapMachines(inner, part, replace) : part;
  const fields = (schemaOf: (name: string) => z.core.$ZodType | undefined): unknown =>
    Object.fromEntries(
      Object.entries(value).map(([name, part]) => [name, mapped(schemaOf(name), part)]),
    );

  switch (def.type) {
    case "object":
      return fields((name) => (Object.hasOwn(def.shape, name) ? def.shape[name] : undefined));
    case "record":
      return fields(() => def.valueType);
    case "array":
      return (value as unknown[]).map((item) => mapped(def.element, item));
    case "tuple":
      return (value as unknown[]).map((item, i) => mapped(def.items[i] ?? def.rest, item));
    case "union":
      return mapped(
        def.options.find((option) => z.safeParse(option, value).success),
        value,
      );
    case "pipe":
      return mapped(def.in, value);
    default:
      return "innerType" in def ? mapped(def.innerType, value) : value;
  }
}

/** Only the finite automata. */
export function machinesIn(schema: z.core.$ZodType, value: unknown): Machine[] {
  const machines: Machine[] = [];
  mapMachines(
    schema,
    value,
    (machine, sort) => sort === FINITE && machines.push(machine as Machine),
  );
  return machines;
}
