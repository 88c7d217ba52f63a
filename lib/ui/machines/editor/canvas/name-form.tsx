import { useRef, type ReactNode } from "react";
import { boxOf } from "../../../../drawing/metrics";
import { withPositions } from "../../../../drawing/placement";
import { grow } from "../../../../drawing/vector";
import { nameField } from "../fields";
import { LiveInput } from "../live-input";
import { SET_SIGNS, SignKeys } from "../../../primitives/sign-keys";
import { FloatingForm, FORM_FIELD } from "./floating-form";
import type { Board } from "./use-board";

export function NameForm({ board, index }: { board: Board; index: number }): ReactNode {
  const { editor } = board;
  const input = useRef<HTMLInputElement>(null);
  const state = board.scene.states[index];
  const before = editor.settled.states[index];
  if (!state || before === undefined) return null;
  const done = (): void => {
    board.select([state.name]);
    if (state.name !== before) editor.say(`Renamed ${before} to ${state.name}.`);
  };
  return (
    <FloatingForm
      board={board}
      title={`Rename ${before}`}
      about={grow(boxOf(state), 12)}
      onDone={done}
    >
      <LiveInput
        ref={input}
        inForm
        field={FORM_FIELD}
        aria-label="Name"
        shown={before}
        read={nameField(index, editor.sort, (machine) => withPositions(machine, editor.sort))}
      />
      <SignKeys signs={SET_SIGNS[editor.notation.setBrackets]} target={() => input.current} />
    </FloatingForm>
  );
}
