import { expect, test } from "vitest";
import * as z from "zod";
import { machineSchema } from "@/lib/exercises/language/machine-schema";
import { machinesIn, mapMachines } from "@/lib/exercises/language/machines-in";
import { sourceSchema } from "@/lib/exercises/language/source";

const machine = { alphabet: ["a"], states: ["p"], start: ["p"], accept: [], transitions: [] };

test("machines are found where the schema has them, and a lookalike is left alone", () => {
  const schema = z
    .object({
      given: z.array(sourceSchema).default([]),
      key: machineSchema.describe("The key.").optional(),
      other: z.object({ machine: z.looseObject({}) }),
    })
    .transform((spec) => spec);
  const value = { given: [{ regex: "a" }, { machine }], key: machine, other: { machine } };
  expect(machinesIn(schema, value)).toEqual([machine, machine]);
  expect(mapMachines(schema, value, () => "found")).toEqual({
    given: [{ regex: "a" }, { machine: "found" }],
    key: "found",
    other: { machine },
  });
});
