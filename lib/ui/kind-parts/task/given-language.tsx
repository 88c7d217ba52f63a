import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import type { Shown } from "../../../exercises/context-free/shown";
import { GivenSource } from "./given-source";

const GivenGrammar = dynamic(async () => (await import("./given-grammar")).GivenGrammar);
const GivenPda = dynamic(async () => (await import("./given-pda")).GivenPda);

export function GivenLanguage({
  given,
  notation,
}: {
  given: Shown;
  notation: Notation;
}): ReactNode {
  if ("grammar" in given) return <GivenGrammar text={given.grammar} notation={notation} />;
  if ("pda" in given) return <GivenPda machine={given.pda} notation={notation} />;
  const label = "regex" in given ? "The language" : "The machine";
  return <GivenSource source={given} {...{ label, notation }} />;
}
