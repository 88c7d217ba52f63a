import { useMemo, type ReactNode } from "react";
import { ACCEPT_BY, ACCEPT_BY_WORDS, stackSymbols, type Pda } from "../../../context-free/pda";
import { listed } from "../../../context-free/working";
import { ConventionChoice, Conventions } from "../editor/conventions";
import { MachineEditor } from "../editor/machine-editor";
import type { MachineEditorProps } from "../editor/use-editor";
import { pdaEditorSort } from "./editor-sort";
import type { Fixed } from "./fixed";

type PdaEditorProps = Omit<MachineEditorProps<Pda>, "sort" | "deterministic"> & Fixed;

/** Those of the books and of JFLAP. The text view takes any other. */
const USUAL_STACKS = [[], ["Z0"], ["Z"], ["z"], ["$"]];

export function PdaEditor({ fixedStack, fixedAcceptBy, ...props }: PdaEditorProps): ReactNode {
  const { value, onChange } = props;
  const { machine } = value;
  const sort = useMemo(
    () => pdaEditorSort({ fixedStack, fixedAcceptBy }),
    [fixedStack, fixedAcceptBy],
  );
  const change = (part: Partial<Pda>): void =>
    onChange({ ...value, machine: { ...machine, ...part } });
  const stacks = new Map([...USUAL_STACKS, machine.stackStart].map((one) => [one.join(" "), one]));
  const symbols = stackSymbols(machine);
  return (
    <>
      <MachineEditor sort={sort} deterministic={false} {...props} />
      <Conventions>
        {!fixedStack && (
          <ConventionChoice
            label="The stack starts"
            options={[...stacks.keys()]}
            nameOf={(stack) => (stack ? `with ${stack}` : "empty")}
            value={machine.stackStart.join(" ")}
            onChange={(stack) => change({ stackStart: stacks.get(stack)! })}
          />
        )}
        {!fixedAcceptBy && (
          <ConventionChoice
            label="Accept by"
            options={ACCEPT_BY}
            nameOf={(way) => ACCEPT_BY_WORDS[way]}
            value={machine.acceptBy}
            onChange={(acceptBy) => change({ acceptBy })}
          />
        )}
        <p>Stack symbols: {listed(symbols) || "none yet"}</p>
      </Conventions>
    </>
  );
}
