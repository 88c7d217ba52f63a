import { useMemo, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { machineDefects } from "../../../automata/validate";
import { MachineEditor } from "../../machines/editor/machine-editor";
import { FINITE_EDITOR } from "../../machines/finite/editor-sort";
import { Card } from "../../primitives/card";
import { TextField } from "../../primitives/field";
import { Sentence } from "../../primitives/sentence";
import { RegexField } from "../../machines/regex/regex-field";
import { Simulator } from "../../machines/simulator/simulator";
import { useSimulation } from "../../machines/simulator/use-simulation";
import { Choice } from "./choice";
import type { Step } from "./methods/step";
import { TypedEditor } from "./typed-editor";
import { isTypedSort, TYPED_SORT_NAMES, typedSort } from "./typed-sorts";
import { sourceOf, typedAlphabet, type Slot, type SlotName } from "./work";

const SORTS = [
  ["machine", "Machine"],
  ["regex", "Expression"],
  ...TYPED_SORT_NAMES.map((name) => [name, typedSort(name).label] as const),
] as const;

interface SlotEditorProps {
  name: SlotName;
  slot: Slot;
  notation: Notation;
  /** What the step of a conversion is about. It is lit in place of the simulator's run. */
  lit?: Step["source"];
  onChange: (change: Partial<Slot>) => void;
}

export function SlotEditor({ name, slot, notation, lit, onChange }: SlotEditorProps): ReactNode {
  const { sort, drawing } = slot;
  const source = useMemo(() => sourceOf(slot), [slot]);
  const { symbols, error } = useMemo(() => typedAlphabet(slot.alphabet), [slot.alphabet]);
  const simulation = useSimulation(source, notation, sort === "regex" ? symbols : undefined);
  const lights = lit ? undefined : simulation.lights;
  const highlight = useMemo(() => lights?.highlight ?? { active: lit }, [lights, lit]);
  const defects = useMemo(
    () => (drawing.machine.states.length > 0 ? machineDefects(drawing.machine) : []),
    [drawing.machine],
  );

  return (
    <Card
      title={`Language ${name}`}
      actions={
        <Choice
          label={`Give ${name} as`}
          options={SORTS}
          value={sort}
          onChange={(sort) => onChange({ sort })}
        />
      }
    >
      {isTypedSort(sort) ? (
        <TypedEditor key={sort} {...{ name, sort, slot, notation, onChange }} />
      ) : sort === "machine" ? (
        <MachineEditor
          sort={FINITE_EDITOR}
          {...{ notation, defects, highlight }}
          label={`Machine ${name}`}
          value={drawing}
          onChange={(drawing) => onChange({ drawing })}
          fixedAlphabet={false}
          deterministic={false}
        />
      ) : (
        <>
          <RegexField
            label={`Regular expression ${name}`}
            value={slot.regex}
            onChange={(regex) => onChange({ regex })}
            notation={notation}
            alphabet={symbols}
            active={lights?.active ?? (lit?.span && [lit.span])}
            faults={lights?.faults}
          />
          <TextField
            code
            label="Alphabet"
            hint={
              <Sentence text="Such as `0,1` or `a-z`. If it is blank, it is the symbols that the expression uses." />
            }
            error={error?.replaceAll("`", '"')}
            value={slot.alphabet}
            onChange={(event) => onChange({ alphabet: event.target.value })}
          />
        </>
      )}
      {!isTypedSort(sort) && <Simulator simulation={simulation} />}
    </Card>
  );
}
