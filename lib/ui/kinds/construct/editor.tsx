import type { ReactNode } from "react";
import type { ConstructAnswer, ConstructView } from "../../../exercises/kinds/construct/form";
import { ANSWER_NAMES } from "../../../exercises/kinds/construct/shapes";
import { MachineEditor } from "../../editor/machine-editor";
import { TextField } from "../../primitives/field";
import type { EditorProps } from "../kind-ui";

export function Editor(props: EditorProps<ConstructView, ConstructAnswer>): ReactNode {
  const { view, answer, onChange, notation, defects, note } = props;
  const label = `Your ${ANSWER_NAMES[view.answer]}`;
  if ("regex" in answer) {
    return (
      <TextField
        code
        label={label}
        value={answer.regex}
        error={defects[0]?.message}
        onChange={(event) => onChange({ regex: event.target.value })}
      />
    );
  }
  return (
    <MachineEditor
      {...{ label, notation, defects }}
      value={answer}
      onChange={onChange}
      highlight={{ fault: note }}
      fixedAlphabet
      deterministic={view.answer === "dfa"}
    />
  );
}
