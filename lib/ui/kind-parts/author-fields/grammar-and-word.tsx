import type { ReactNode } from "react";
import { Modes } from "./choices";
import { GrammarAt } from "./context-free-fields";
import { useField } from "./form-context";
import { GroupIssues } from "./issue-anchor";
import { SAME } from "./recipe-fields";
import { NumberAt, TextAt } from "./simple-fields";

const WRITTEN = { id: "written", label: SAME, fields: { word: undefined } };
const DRAWN = {
  id: "drawn",
  label: "A word of the grammar for each student",
  fields: { variants: { length: 5 } },
};

/** `hint` is about the word. */
export function GrammarAndWord({ hint }: { hint: string }): ReactNode {
  const varies = useField(["variants"]).value !== undefined;
  return (
    <>
      <GrammarAt path={["given", "grammar"]} label="The grammar" />
      <GroupIssues path={["given"]} />
      <Modes label="The word is" options={[WRITTEN, DRAWN]} current={varies ? DRAWN : WRITTEN} />
      {varies ? (
        <NumberAt path={["variants", "length"]} label="Length of the word" min={2} max={12} />
      ) : (
        <TextAt code optional path={["word"]} label="The word" hint={hint} />
      )}
    </>
  );
}
