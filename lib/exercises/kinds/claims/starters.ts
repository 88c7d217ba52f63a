import type { Starter } from "../../contract";
import { inEachDialect } from "../../examples";

export const starter: Starter = {
  id: "claims",
  group: "reason",
  label: "Claims",
  detail: "True or false, with counterexamples. The truth is worked out for you.",
  title: "True or false?",
  statement: "The letters $R$ and $S$ stand for any languages.",
  spec: inEachDialect({
    variables: ["R", "S"],
    claims: [
      "R*R* = R*",
      "RS = SR",
      { claim: "(RS)* ⊆ (R+S)*", why: "Each `RS` is two words of `R+S`." },
    ],
  }),
};
