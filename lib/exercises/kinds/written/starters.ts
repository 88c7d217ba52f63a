import type { Starter } from "../../contract";

export const starter: Starter = {
  id: "written",
  group: "reason",
  label: "Written answer",
  detail: "A proof in Markdown, which staff mark by your rubric.",
  title: "Closure under complement",
  statement: "Prove that if $L$ is regular, then so is $\\Sigma^* \\setminus L$.",
  spec: () => ({
    rubric: [
      { title: "The construction", points: 2, details: "It starts from a complete DFA." },
      { title: "Why it is right", points: 3 },
    ],
    modelAnswer:
      "Take a complete DFA for $L$, and swap its accepting and other states. Each word $w$ has exactly one run, so the new DFA accepts $w$ just when the old one does not.",
  }),
};
