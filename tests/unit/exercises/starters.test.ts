import { expect, test } from "vitest";
import { BOOKS, DIALECTS } from "@/lib/automata/notation";
import { KIND_NAMES } from "@/lib/exercises/registry";
import { inspectProblem } from "@/lib/exercises/inspect";
import { PRESETS } from "@/lib/exercises/kinds/construct/shapes";
import { exampleFor, STARTER_GROUPS } from "@/lib/exercises/starters";

const ids = STARTER_GROUPS.flatMap(({ choices }) => choices.map(({ id }) => id));

test("there is a choice for every preset and every other kind", () => {
  const wanted = [
    ...PRESETS,
    "pushdown",
    "context-free-conversion",
    "normal-form",
    "two-trees",
    "turing-function",
    "turing-repair",
    ...KIND_NAMES.filter((kind) => kind !== "construct"),
  ];
  expect(ids.toSorted()).toEqual(wanted.toSorted());
});

test.each(ids)("the example of %s passes, and means the same in each dialect", (id) => {
  const [textbook, posix] = DIALECTS.map((dialect) => inspectProblem(exampleFor(id, dialect)));
  expect(textbook.issues).toEqual([]);
  expect(posix).toEqual(textbook);
});

test("an example writes union as Sipser does in a course that follows him", () => {
  expect(exampleFor("describe", "textbook", "sipser")?.spec).toMatchObject({
    key: { regex: "a(a ∪ b)*b" },
  });
});

test.each(BOOKS)("an example that follows the book passes in a course with %s", (book) => {
  const differs = (id: string): boolean =>
    JSON.stringify(exampleFor(id, "textbook", book)) !== JSON.stringify(exampleFor(id, "textbook"));
  const issuesOf = (id: string) => inspectProblem(exampleFor(id, "textbook", book)).issues;
  expect(ids.filter(differs).flatMap(issuesOf)).toEqual([]);
});
