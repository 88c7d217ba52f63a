import { useMemo, type ReactNode } from "react";
import { leftEdgeOf } from "../../../text/turing-wording";
import { turingDefects } from "../../../turing/defects";
import { emptyMachine, type LeftEdge, type TuringMachine } from "../../../turing/machine";
import type { EditorValue } from "../../machines/editor/value";
import { Simulator } from "../../machines/simulator/simulator";
import { useRunner } from "../../machines/simulator/use-simulation";
import { turingRunner } from "../../machines/turing/runner";
import { TuringEditor } from "../../machines/turing/turing-editor";
import { Stack } from "../../primitives/stack";
import { useField, useForm } from "./form-context";
import { IssueAnchor, IssueList } from "./issue-anchor";
import type { FieldProps } from "./simple-fields";

interface Drawn {
  readonly turing: TuringMachine;
  readonly unreadText?: string;
}

/** What a field starts from in this course. */
export function useBlankTuring(): Drawn {
  const { book } = useForm().notation;
  return useMemo(() => ({ turing: emptyMachine([], leftEdgeOf(book)) }), [book]);
}

/** A Turing machine, with a simulator. A problem's own alphabet and left edge rule over its. */
export function TuringAt({ path, label }: FieldProps): ReactNode {
  const blank = useBlankTuring();
  const { value: { turing, unreadText } = blank, set, issues } = useField<Drawn>(path);
  const { notation } = useForm();
  const alphabet = useField<string[]>(["alphabet"]).value;
  const leftEdge = useField<LeftEdge>(["leftEdge"]).value;
  const value = useMemo(
    (): EditorValue<TuringMachine> => ({
      machine: alphabet ? { ...turing, alphabet } : turing,
      unreadText,
    }),
    [turing, alphabet, unreadText],
  );
  const { machine } = value;
  const defects = useMemo(() => turingDefects(machine), [machine]);
  const runner = useMemo(
    () => turingRunner({ ...machine, leftEdge: leftEdge ?? machine.leftEdge }, notation),
    [machine, leftEdge, notation],
  );
  const simulation = useRunner(runner, notation);
  return (
    <IssueAnchor path={path}>
      <Stack gap={3}>
        <TuringEditor
          {...{ label, value, notation, defects }}
          highlight={simulation.lights}
          fixedAlphabet={alphabet !== undefined}
          fixedEdge={leftEdge !== undefined}
          onChange={({ machine: next, ...unread }) => set({ turing: next, ...unread })}
        />
        <IssueList
          issues={issues.filter(
            (issue) => !defects.some(({ message }) => message === issue.message),
          )}
        />
        <Simulator simulation={simulation} />
      </Stack>
    </IssueAnchor>
  );
}
