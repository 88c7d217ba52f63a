import { useMemo, useState } from "react";
import { createRoot } from "react-dom/client";
import { dfaDefects } from "@/lib/automata/determinism";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { MachineEditor } from "@/lib/ui/machines/editor/machine-editor";
import { FINITE_EDITOR } from "@/lib/ui/machines/finite/editor-sort";
import "@/lib/ui/styles/tokens.css";
import "@/lib/ui/styles/base.css";

const SIDE = 10;
const states = Array.from({ length: SIDE * SIDE }, (_, at) => `q${at}`);
const after = (at: number, step: number) => states[(at + step) % states.length];

/** A complete DFA on a grid. A third of its arrows must find a way round other states. */
const machine = {
  alphabet: ["a", "b", "c"],
  states,
  start: ["q0"],
  accept: states.filter((_, at) => at % 7 === 0),
  transitions: states.flatMap((from, at) => [
    [from, "a", after(at, 1)],
    [from, "b", after(at, SIDE)],
    [from, "c", after(at, at % 5 === 0 ? 0 : 2 * SIDE + 2)],
  ]),
  layout: {
    states: states.map((name, at) => ({
      name,
      x: 140 * (at % SIDE),
      y: 120 * Math.floor(at / SIDE),
    })),
  },
};

function Page() {
  const [value, setValue] = useState({ machine });
  const defects = useMemo(() => dfaDefects(value.machine), [value]);
  return (
    <MachineEditor
      sort={FINITE_EDITOR}
      label="Machine"
      value={value}
      onChange={setValue}
      notation={DEFAULT_NOTATION}
      defects={defects}
      fixedAlphabet
      deterministic
    />
  );
}

createRoot(document.querySelector("main")).render(<Page />);
