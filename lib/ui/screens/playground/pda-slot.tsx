import { useMemo, type ReactNode } from "react";
import type { Pda } from "../../../context-free/pda";
import { pdaDefects } from "../../../context-free/validate-pda";
import type { EditorValue } from "../../machines/editor/value";
import { PdaEditor } from "../../machines/pushdown/pda-editor";
import { pdaRunner } from "../../machines/pushdown/runner";
import { Simulator } from "../../machines/simulator/simulator";
import { useRunner } from "../../machines/simulator/use-simulation";
import { drawnLanguage } from "./drawn-language";
import type { TypedEditorProps, TypedModule } from "./typed-sorts";

type Value = EditorValue<Pda>;

function Editor({ name, ...props }: TypedEditorProps<Value>): ReactNode {
  const {
    value: { machine },
    notation,
  } = props;
  const simulation = useRunner(
    useMemo(() => pdaRunner(machine, notation), [machine, notation]),
    notation,
  );
  return (
    <>
      <PdaEditor
        {...props}
        label={`Pushdown automaton ${name}`}
        defects={useMemo(() => pdaDefects(machine), [machine])}
        highlight={simulation.lights}
        fixedAlphabet={false}
      />
      <Simulator simulation={simulation} />
    </>
  );
}

export const PDA_SLOT: TypedModule<Value> = {
  Editor,
  runnerOf: ({ machine }, notation) => pdaRunner(machine, notation),
  languageOf: (value) => drawnLanguage(value, pdaDefects),
};
