import { expect, test } from "vitest";
import { readContent } from "@/lib/formats/read";
import { showRemark } from "@/lib/formats/reading";
import { writeMachine } from "@/lib/formats/write";
import { accepts, compare, fromRegex, minimize, readMachine, toRegex } from "@/lib/index";
import { errorsOf, essence, machineOf } from "@/tests/unit/formats/support";
import { bytesOf, jsonOf, namesIn } from "./folder";

const expected = jsonOf("jflap", "expected.json");
const files = namesIn("jflap").filter((name) => name.endsWith(".jff"));
const filesWith = (field: string) => files.filter((name) => field in expected[name]);
const read = (name: string) => readContent(bytesOf("jflap", name));

test("every file has its expectation", () => {
  expect(files).toEqual(Object.keys(expected).sort());
});

test.each(filesWith("minimalStates"))("%s has its language, in every format", async (name) => {
  const { alphabet, minimalStates, accepts: inside, rejects: outside } = expected[name];
  const machine = machineOf(read(name));
  expect(machine.alphabet).toEqual(alphabet);
  expect(minimize(machine).states).toHaveLength(minimalStates);
  expect([...inside, ...outside].filter((word) => accepts(machine, word))).toEqual(inside);

  for (const format of ["json", "jff", "table"] as const) {
    expect(essence(readMachine(await writeMachine(machine, format)))).toEqual(essence(machine));
  }
  expect(compare(fromRegex(toRegex(machine)), machine)).toEqual({ equal: true });
});

test.each(filesWith("refuse"))("%s is refused by its type", (name) => {
  expect(errorsOf(read(name))).toContain(expected[name].refuse);
});

test.each(filesWith("warnOrRefuse"))("%s is not read in silence", (name) => {
  const reading = read(name);
  const remarks = reading.ok ? reading.warnings : reading.errors;
  const [, label] = expected[name].warnOrRefuse.split("'");
  expect(remarks.map(showRemark).join()).toContain(label);
});
