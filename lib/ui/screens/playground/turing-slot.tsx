import { useMemo, type ReactNode } from "react";
import { turingDefects } from "../../../turing/defects";
import type { TuringMachine } from "../../../turing/machine";
import type { EditorValue } from "../../machines/editor/value";
import { Simulator } from "../../machines/simulator/simulator";
import { useRunner } from "../../machines/simulator/use-simulation";
import { turingRunner } from "../../machines/turing/runner";
import { TuringEditor } from "../../machines/turing/turing-editor";
import { drawnLanguage } from "./drawn-language";
import type { TypedEditorProps, TypedModule } from "./typed-sorts";

type Value = EditorValue<TuringMachine>;

function Editor({ name, value, notation, onChange }: TypedEditorProps<Value>): ReactNode {
  const { machine } = value;
  const defects = useMemo(() => turingDefects(machine), [machine]);
  const runner = useMemo(() => turingRunner(machine, notation), [machine, notation]);
  const simulation = useRunner(runner, notation);
  return (
    <>
      <TuringEditor
        label={`Turing machine ${name}`}
        {...{ value, notation, defects, onChange }}
        highlight={simulation.lights}
        fixedAlphabet={false}
      />
      <Simulator simulation={simulation} />
    </>
  );
}

export const TURING_SLOT: TypedModule<Value> = {
  Editor,
  runnerOf: ({ machine }, notation) => turingRunner(machine, notation),
  languageOf: (value) => drawnLanguage(value, turingDefects),
};
