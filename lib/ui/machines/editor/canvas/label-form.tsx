import { useRef, type ReactNode } from "react";
import { sameLabel } from "../../../../drawing/edges";
import { withPositions } from "../../../../drawing/placement";
import { addState } from "../../../../drawing/state-edits";
import { addToEdge, setEdge, labelsOn } from "../../../../drawing/transition-edits";
import { enclose, grow } from "../../../../drawing/vector";
import { LiveInput } from "../live-input";
import { Key, Keys, SignKeys } from "../../../primitives/sign-keys";
import type { ReadField } from "../use-editor";
import { FloatingForm, FORM_FIELD } from "./floating-form";
import type { Board, LabelMode } from "./use-board";

export function LabelForm({ board, mode }: { board: Board; mode: LabelMode }): ReactNode {
  const { editor, scene } = board;
  const { settled, notation, sort } = editor;
  const { from, to, adding, newStateAt } = mode;

  const input = useRef<HTMLInputElement>(null);
  const field = sort.label;

  const read: ReadField = (text, before) => {
    const reading = field.read(text, before, notation);
    if ("error" in reading) return reading;
    const { labels } = reading;
    if (adding && labels.length === 0) return { machine: before };
    const placed = newStateAt
      ? addState(before, to, newStateAt, sort)
      : withPositions(before, sort);
    return { machine: (adding ? addToEdge : setEdge)(placed, mode, labels, sort) };
  };
  const shown = adding ? "" : field.write(labelsOn(settled, mode, sort), notation, settled);
  const reading = field.read(editor.typing?.text ?? shown, settled, notation);
  const chosen = "labels" in reading ? reading.labels : [];
  const isChosen = (label: unknown): boolean => chosen.some((other) => sameLabel(other, label));
  const toggle = (label: unknown): void => {
    const labels = isChosen(label)
      ? chosen.filter((other) => !sameLabel(other, label))
      : [...chosen, label];
    editor.type(FORM_FIELD, field.write(labels, notation), read);
  };
  const setting = { ...editor, machine: settled };
  const choices = field.choices?.(setting, chosen);

  const done = (): void => {
    if (!editor.typing || editor.typing.error) return;
    const labels = field.write(labelsOn(editor.machine, mode, sort), notation);
    editor.say(`From ${from} to ${to}: ${labels ? `on ${labels}` : "no transition"}.`);
  };
  const ends = scene.states.filter(({ name }) => name === from || name === to);
  const about = grow(enclose(newStateAt ? [...ends, newStateAt] : ends), from === to ? 84 : 44);

  return (
    <FloatingForm
      board={board}
      title={`From ${from} to ${to}`}
      about={about}
      tappable={choices?.some(({ label }) => sort.symbolOf(label) !== "")}
      warnings={"labels" in reading ? reading.warnings : undefined}
      onDone={done}
    >
      <LiveInput
        inForm
        field={FORM_FIELD}
        ref={input}
        aria-label={field.name}
        placeholder={field.hint(setting)}
        shown={shown}
        read={read}
      />
      {choices && (
        <Keys label="Alphabet">
          {choices.map(({ label, title }, index) => (
            <Key
              key={index}
              aria-pressed={isChosen(label)}
              title={title}
              onClick={() => toggle(label)}
            >
              {field.write([label], notation)}
            </Key>
          ))}
        </Keys>
      )}
      {field.signs && <SignKeys signs={field.signs(setting)} target={() => input.current} />}
    </FloatingForm>
  );
}
