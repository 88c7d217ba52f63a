import { textbookMachine } from "@/tests/support/cases";
import type { KindSamples } from "../../samples";

const laws = {
  variables: ["R", "S"],
  claims: [
    "R + RS* = RS*",
    { claim: "RS = SR", why: "Order matters." },
    "∅⁰ = ∅",
    "a* is infinite",
  ],
};
const given = { machine: textbookMachine("lambda-abc") };
const yes = { choice: true };
const no = (counterexample?: string) => ({ choice: false, counterexample });

export const samples: KindSamples = {
  problems: [
    {
      name: "laws and languages",
      spec: laws,
      spoiled: [
        { claims: [yes, yes, yes, yes] },
        { claims: [yes, no("RR"), no("ε"), yes] },
        { claims: [yes, no(), no("ε"), yes] },
        { claims: [no("R"), no("RS")] },
      ],
      malformed: [
        { answer: { claims: [] }, code: "empty-answer" },
        { answer: { claims: [no("RT")] }, code: "foreign-symbol" },
      ],
      secrets: ["Order matters", "truth"],
    },
    {
      name: "a machine",
      spec: {
        given,
        claims: ["closure(q2) = {q2}", "q1 in δ*(q0, ac)", "δ(q2, c) ⊆ {q2}", "b ∈ L(M)"],
      },
      spoiled: [{ claims: [no("q2"), yes, yes, no()] }],
      malformed: [{ answer: { claims: [no("q7")] }, code: "unknown-state" }],
    },
  ],
  templates: [{ ...laws, variants: { pick: 3 } }],
  broken: [
    { spec: { claims: ["a = a", "b = b"] }, path: ["claims"] },
    { spec: { claims: ["a = a", "a"] }, path: ["claims", 1] },
    { spec: { claims: ["a = (a", "a = b"] }, path: ["claims", 0] },
    { spec: { claims: ["a = a", "closure(q0) = ∅"] }, path: ["claims", 1] },
    { spec: { variables: ["R", "S"], claims: ["R = R", "R ∩ S = ∅"] }, path: ["claims", 1] },
    { spec: { ...laws, variants: { pick: 5 } }, path: ["variants", "pick"] },
  ],
  stored: [
    {
      spec: { claims: ["∅* = ε", "R = RR", "ε ∈ ∅"], variables: ["R"], dialect: "textbook" },
      answer: { claims: [{ choice: true }, { choice: false }, { choice: false }] },
      score: 0.625,
    },
  ],
};
