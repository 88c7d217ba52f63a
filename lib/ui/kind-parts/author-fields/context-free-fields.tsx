import { useMemo, type ReactNode } from "react";
import type { Pda } from "../../../context-free/pda";
import { readGrammar } from "../../../context-free/text/read";
import { pdaDefects } from "../../../context-free/validate-pda";
import { GrammarField } from "../../machines/grammar/grammar-field";
import { blankPda } from "../../machines/pushdown/blank";
import { PdaEditor } from "../../machines/pushdown/pda-editor";
import { pdaRunner } from "../../machines/pushdown/runner";
import { Simulator } from "../../machines/simulator/simulator";
import { useRunner } from "../../machines/simulator/use-simulation";
import { TextAreaField } from "../../primitives/field";
import { Hint, Stack } from "../../primitives/stack";
import { Modes } from "./choices";
import { useField, useForm } from "./form-context";
import { GroupIssues, IssueAnchor, IssueList } from "./issue-anchor";
import type { FieldProps } from "./simple-fields";
import { SourceAt } from "./source-field";

export const BLANK_GRAMMAR = { grammar: "" };

/** `path` leads to the text. A grammar with places for parameters cannot be read as it stands. */
export function GrammarAt({ path, label }: FieldProps): ReactNode {
  const { value = "", set, issues, error } = useField<string>(path);
  const { notation } = useForm();
  const alphabet = useField<string[]>(["alphabet"]).value;
  const isTemplate = useField(["variants", "parameters"]).value !== undefined;
  const showsOwnFaults = value.trim() !== "" && !readGrammar(value, { alphabet }).ok;
  return (
    <IssueAnchor path={path}>
      {isTemplate ? (
        <TextAreaField
          code
          rows={4}
          {...{ label, value, error }}
          onChange={({ target }) => set(target.value)}
        />
      ) : (
        <GrammarField {...{ label, value, notation, alphabet }} onChange={set} />
      )}
      {!isTemplate && !showsOwnFaults && <IssueList issues={issues} />}
    </IssueAnchor>
  );
}

function PdaAt({
  path,
  label,
  drawn,
}: FieldProps & { drawn: { pda: Pda; unreadText?: string } }): ReactNode {
  const { set, issues } = useField<object>(path);
  const { notation } = useForm();
  const alphabet = useField<string[]>(["alphabet"]).value;
  const { pda, unreadText } = drawn;
  const value = useMemo(
    () => ({ machine: alphabet ? { ...pda, alphabet } : pda, unreadText }),
    [pda, alphabet, unreadText],
  );
  const { machine } = value;
  const defects = useMemo(() => pdaDefects(machine), [machine]);
  const simulation = useRunner(
    useMemo(() => pdaRunner(machine, notation), [machine, notation]),
    notation,
  );
  const further = issues.filter(
    (issue) => !defects.some(({ message }) => message === issue.message),
  );
  return (
    <IssueAnchor path={path}>
      <Stack gap={3}>
        <PdaEditor
          {...{ label, value, notation, defects }}
          highlight={simulation.lights}
          fixedAlphabet={alphabet !== undefined}
          onChange={({ machine: next, ...unread }) => set({ pda: next, ...unread })}
        />
        <IssueList issues={further} />
        <Simulator simulation={simulation} />
      </Stack>
    </IssueAnchor>
  );
}

const GRAMMAR = { id: "grammar", label: "A grammar", fields: BLANK_GRAMMAR };
const REGULAR = {
  id: "regular",
  label: "A regular language",
  fields: { regex: "", machine: undefined, unreadText: undefined },
};

/** A grammar, a pushdown automaton, a finite automaton or a regular expression. */
export function AnySourceAt({ path, label, hint }: FieldProps): ReactNode {
  const { value = {} } = useField<{ pda?: Pda; grammar?: string }>(path);
  const fields = { pda: blankPda([], useForm().notation), unreadText: undefined };
  const pushdown = { id: "pda", label: "A pushdown automaton", fields };
  const mode = value.pda ? pushdown : "grammar" in value ? GRAMMAR : REGULAR;
  return (
    <>
      <Modes
        at={path}
        label={`${label} is given as`}
        options={[REGULAR, GRAMMAR, pushdown]}
        current={mode}
      />
      {hint && <Hint>{hint}</Hint>}
      {mode === REGULAR && <SourceAt {...{ path, label }} />}
      {value.pda && <PdaAt {...{ path, label }} drawn={{ ...value, pda: value.pda }} />}
      {mode === GRAMMAR && (
        <>
          <GrammarAt path={[...path, "grammar"]} label={label} />
          <GroupIssues path={path} />
        </>
      )}
    </>
  );
}
