import { KIND_NAMES, kindNamed } from "../registry";
import { lineMachineOf } from "./line-machines";
import { headerSchema } from "./problem";
import { allows, asShape, choicesOf, fieldsOf, isMachine, shapeOf, type Shape } from "./shape";

/** The JSON Schema that gives editors completion. It allows what the reader of problem files does. */
export function editorSchema(): Shape {
  const header = shapeOf(headerSchema);
  const headerFields = Object.fromEntries(Object.keys(headerSchema.shape).map((key) => [key, {}]));
  const definitions: Record<string, Shape> = {};

  function written(shape: Shape): Shape {
    const { $schema, title, description, ...rest } = shape;
    const name = isMachine(shape) ? "machine" : lineMachineOf(shape)?.field;
    if (name) {
      definitions[name] ??= { anyOf: [{ type: "string" }, written(rest)] };
      return { $ref: `#/definitions/${name}` };
    }
    return { ...(description && { description }), ...loosened(rest) };
  }

  function loosened(shape: Shape): Shape {
    if (shape.anyOf ?? shape.oneOf) return { anyOf: choicesOf(shape).map(written) };
    // An editor takes `011` for a number and `~` for null, though here they are words.
    if (allows(shape, "string") && !shape.enum && shape.const === undefined) {
      return { not: { anyOf: [{ type: "array" }, { type: "object" }] } };
    }
    if (allows(shape, "boolean")) return { enum: [true, false, "yes", "no"] };
    if (Array.isArray(shape.items)) {
      return { ...shape, items: shape.items.map((item) => written(asShape(item))) };
    }
    if (allows(shape, "array")) {
      const items = written(asShape(shape.items));
      return { anyOf: [{ ...shape, items }, items] };
    }
    if (!allows(shape, "object")) return shape;
    if (!shape.properties) {
      return { ...shape, additionalProperties: written(asShape(shape.additionalProperties)) };
    }
    const fields = [...fieldsOf(shape)];
    const tabled = fields.some(([key, { name }]) => key !== name);
    return {
      ...shape,
      properties: Object.fromEntries(fields.map(([key, field]) => [key, written(field.shape)])),
      required: shape.required?.filter((key) => !tabled || key !== "machine"),
      additionalProperties: false,
    };
  }

  const allOf = KIND_NAMES.map((name) => ({
    if: { properties: { kind: { const: name } }, required: ["kind"] },
    then: {
      anyOf: choicesOf(shapeOf(kindNamed(name).specSchema))
        .map(written)
        .map((spec) => ({ ...spec, properties: { ...headerFields, ...spec.properties } })),
    },
  }));
  return { ...header, title: "Statecraft problem", allOf, definitions };
}
