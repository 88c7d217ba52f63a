import type { ReactNode } from "react";
import type { ConstructAnswer, ConstructView } from "../../../exercises/kinds/construct/form";
import { MachineDiagram } from "../../diagram/machine-diagram";
import { RegexText } from "../../regex/regex-text";
import type { ReviewProps } from "../kind-ui";

export function Review({
  answer,
  notation,
  note,
}: ReviewProps<ConstructView, ConstructAnswer>): ReactNode {
  if ("regex" in answer) return <RegexText text={answer.regex} fault={note?.span} />;
  return (
    <MachineDiagram
      machine={answer.machine}
      label="The answer"
      notation={notation}
      highlight={{ fault: note }}
    />
  );
}
