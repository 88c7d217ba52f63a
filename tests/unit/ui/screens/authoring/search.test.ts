import { expect, test } from "vitest";
import { kindLabel } from "@/lib/exercises/registry";
import { searched } from "@/lib/ui/screens/authoring/browse/search";

const problems = [
  { title: "Minimise a DFA", statement: "Merge states.", kind: "construct", difficulty: "easy" },
  { title: "Closures", statement: "Follow the ε-moves.", kind: "closure", topic: "Résumé" },
  { title: "A table", statement: "Use (a+b)*.", kind: "subset-table", difficulty: "hard" },
].map((problem) => ({ ...problem, kindLabel: kindLabel(problem.kind) }));

test.each([
  [{}, [0, 1, 2]],
  [{ search: " MERGE  minimize " }, [0]],
  [{ search: "epsilon resume" }, [1]],
  [{ search: "subset (a+b)* hard" }, [2]],
  [{ search: "merge closures" }, []],
  [{ kind: "closure", topic: "Résumé" }, [1]],
  [{ search: "table", difficulty: "easy" }, []],
])("%j finds %j", (search, found) => {
  const blank = { search: "", topic: "", kind: "", difficulty: "" };
  expect(searched(problems, { ...blank, ...search })).toEqual(found.map((i) => problems[i]));
});
