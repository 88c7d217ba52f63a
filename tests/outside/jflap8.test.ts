import { expect, test } from "vitest";
import { readContent } from "@/lib/formats/read";
import { accepts, minimize } from "@/lib/index";
import { machineOf, warningsOf } from "@/tests/unit/formats/support";
import { bytesOf, jsonOf, namesIn } from "./folder";

const expected = jsonOf("jflap8", "expected.json");
const files = namesIn("jflap8").filter((name) => name.endsWith(".jflap"));

test("every file has its expectation", () => {
  expect(files).toEqual(Object.keys(expected).sort());
});

test.each(files)("%s has its language and its positions", (name) => {
  const { minimalStates, accepted, rejected } = expected[name];
  const reading = readContent(bytesOf("jflap8", name));
  const machine = machineOf(reading);
  expect(warningsOf(reading)).toBe("");
  expect(minimize(machine).states).toHaveLength(minimalStates);
  expect([...accepted, ...rejected].filter((word) => accepts(machine, word))).toEqual(accepted);
  expect(machine.layout.states).toHaveLength(machine.states.length);
});
