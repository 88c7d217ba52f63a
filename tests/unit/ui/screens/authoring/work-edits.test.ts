import { expect, test } from "vitest";
import { issueText } from "@/lib/ui/kind-parts/author-fields/issue-text";
import { fieldOf, switchMode, withField } from "@/lib/ui/kind-parts/author-fields/work-edits";

const work = {
  basedOn: 0,
  problem: { title: "T", kind: "trace", spec: { given: { regex: "a" }, word: "aa" } },
};

test("paths are those of a problem file, and an edit changes a copy", () => {
  const edited = withField(withField(work, ["title"], "U"), ["rubric", 0, "points"], 2);
  expect(withField(edited, ["word"], undefined).problem).toStrictEqual({
    title: "U",
    kind: "trace",
    spec: { given: { regex: "a" }, rubric: [{ points: 2 }] },
  });
  expect(work.problem.title).toBe("T");
  expect(fieldOf(work, ["given", "constructor"])).toBeUndefined();
});

test("going to another mode and back loses nothing, even over a reload", () => {
  const written = { id: "written", fields: { given: { regex: "" }, word: undefined } };
  const generated = { id: "generated", fields: { variants: { states: 4 } } };
  const there = withField(switchMode(work, [], written, generated), ["variants", "states"], 5);
  expect(there.problem.spec).toStrictEqual({ variants: { states: 5 } });
  const back = switchMode(JSON.parse(JSON.stringify(there)), [], generated, written);
  expect(back.problem).toEqual(work.problem);
  expect(switchMode(back, [], written, generated).problem).toEqual(there.problem);
});

test.each([
  ['"rules.maxStates" must be at least 1.', "This must be at least 1."],
  ['"rubric[0].title" must have at least 1 character.', "This cannot be empty."],
  ['There is no field "given[0].unreadText".', "The Text view cannot be read as a machine yet."],
])("%s is put in the form's words", (message, plain) => {
  expect(issueText({ path: [], message })).toBe(plain);
});
