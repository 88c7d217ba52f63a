import type { Starter } from "../../contract";
import { inEachDialect } from "../../examples";

export const starter: Starter = {
  id: "words",
  group: "reason",
  label: "Words",
  detail: "Students sort your words into a language and out of it, or find their own.",
  title: "Which words match?",
  statement: "Read the expression carefully.",
  spec: inEachDialect({
    given: { regex: "a*b(ab)*" },
    words: ["b", "ε", "aab", "ba", "abab", "abb"],
  }),
};
