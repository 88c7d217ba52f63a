import type { ReactNode } from "react";
import { symbolsText } from "../../../drawing/labels";
import { counted } from "../../../text/wording";
import { alphabetField } from "./fields";
import { LiveInput, TypingError } from "./live-input";
import styles from "./machine-editor.module.css";
import { useEditor } from "./use-editor";

export function AlphabetLine({ children }: { children?: ReactNode }): ReactNode {
  const { machine, fixedAlphabet, notation, sort } = useEditor();
  const alphabet = symbolsText(machine.alphabet, notation);
  return (
    <div className={styles.facts}>
      {fixedAlphabet ? (
        <p>
          Alphabet <code>{alphabet || "∅"}</code>
        </p>
      ) : (
        <label>
          Alphabet
          <LiveInput
            field="alphabet"
            shown={alphabet}
            read={alphabetField(sort)}
            placeholder="0,1"
          />
        </label>
      )}
      <TypingError prefix="alphabet" />
      <p className={styles.size}>
        {counted(machine.states.length, "state")},{" "}
        {counted(machine.transitions.length, "transition")}
      </p>
      {children}
    </div>
  );
}
