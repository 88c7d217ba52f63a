import * as z from "zod";

/** A JSON Schema. It tells the reader where a value is a number, a list or a machine. */
export type Shape = z.core.JSONSchema.JSONSchema;

const shapes = new WeakMap<z.ZodType, Shape>();

export function shapeOf(schema: z.ZodType): Shape {
  const shape = shapes.get(schema) ?? z.toJSONSchema(schema, { io: "input", target: "draft-7" });
  shapes.set(schema, shape);
  return shape;
}

/** A subschema may be `true`, `false` or absent, none of which says what a value looks like. */
export function asShape(schema: unknown): Shape {
  return typeof schema === "object" && schema !== null ? (schema as Shape) : {};
}

/** The alternatives of a union, or the shape itself. */
export function choicesOf(shape: Shape): Shape[] {
  const union = shape.anyOf ?? shape.oneOf;
  return union ? union.flatMap((choice) => choicesOf(asShape(choice))) : [shape];
}

export function allows(shape: Shape, type: string): boolean {
  return [shape.type].flat().some((allowed) => allowed === type);
}

export function isMachine(shape: Shape): boolean {
  return shape.title === "Machine";
}

/** The fields that a file may have here. `table` stands for `machine`, wherever that is one. */
export function fieldsOf(shape: Shape): Map<string, { name: string; shape: Shape }> {
  const fields = new Map(
    Object.entries(shape.properties ?? {}).map(([name, field]) => [
      name,
      { name, shape: asShape(field) },
    ]),
  );
  const machine = fields.get("machine");
  if (machine && isMachine(machine.shape) && !fields.has("table")) fields.set("table", machine);
  return fields;
}
