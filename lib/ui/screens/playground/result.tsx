import { CornerDownLeft } from "lucide-react";
import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { parseRegex } from "../../../automata/regex/parse";
import { LIMITS } from "../../../context-free/limits";
import { counted } from "../../../text/wording";
import { Button } from "../../primitives/button";
import { Hint, Row } from "../../primitives/stack";
import { RegexText } from "../../machines/regex/regex-text";
import { shortened } from "../../machines/regex/shortened";
import styles from "./convert-panel.module.css";
import { laidOut } from "./laid-out";
import { MOST_STATES, SLOT_NAMES, type Outcome, type SlotName } from "./work";

const LONGEST_SHOWN = 2000;

export interface ResultProps {
  result: Outcome;
  alphabet: readonly string[];
  notation: Notation;
  onUse: (name: SlotName, source: Outcome, alphabet: readonly string[]) => void;
}

function tooLarge({ result, alphabet, notation: { dialect } }: ResultProps): string | undefined {
  if ("typed" in result) {
    const fits = (result.typed.grammar?.text.length ?? 0) <= LIMITS.characters;
    return fits ? undefined : `A grammar has ${counted(LIMITS.characters, "character")} at most.`;
  }
  if ("regex" in result) {
    const reading = parseRegex(result.regex, { dialect, alphabet });
    return reading.ok ? undefined : reading.defects[0]?.message;
  }
  if (result.machine.states.length <= MOST_STATES) return undefined;
  return `The editor takes ${counted(MOST_STATES, "state")} at most.`;
}

export function Result(props: ResultProps): ReactNode {
  const { result, alphabet, notation, onUse } = props;
  const refusal = tooLarge(props);
  const adopt = async (name: SlotName): Promise<void> => {
    const source =
      "machine" in result ? { machine: await laidOut(result.machine, notation) } : result;
    onUse(name, source, alphabet);
  };
  return (
    <div className={styles.result} role="group" aria-label="Result">
      {"regex" in result && <RegexText text={shortened(result.regex, LONGEST_SHOWN)} />}
      {refusal ? (
        <Hint>The result is too large to go on with. {refusal}</Hint>
      ) : (
        <Row>
          {SLOT_NAMES.map((name) => (
            <Button key={name} onClick={() => void adopt(name)}>
              <CornerDownLeft /> Use the result as {name}
            </Button>
          ))}
        </Row>
      )}
    </div>
  );
}
