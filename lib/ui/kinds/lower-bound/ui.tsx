"use client";

import type { ReactNode } from "react";
import { lowerBoundForm, wordCell } from "../../../exercises/kinds/lower-bound/form";
import type { LowerBoundAnswer, LowerBoundView } from "../../../exercises/kinds/lower-bound/form";
import { DefectsAt } from "../../kind-parts/worksheet/defect-lines";
import { Sheet, type SheetProps } from "../../kind-parts/worksheet/sheet";
import { Labelled } from "../../kind-parts/word-questions/labelled";
import { LanguageTask } from "../../kind-parts/word-questions/language-task";
import { WordFields } from "../../kind-parts/word-questions/word-fields";
import { WordKeys } from "../../kind-parts/word-questions/word-keys";
import { provideKind } from "../../kind-parts/task/kind-ui";

function Words(props: SheetProps<LowerBoundView, LowerBoundAnswer>): ReactNode {
  const { view, answer, onChange } = props;
  return (
    <Sheet {...props} keys={WordKeys}>
      <Labelled label={`${view.states} words`} hint="that a DFA must take to different states">
        <WordFields
          count={view.states}
          cellOf={wordCell}
          texts={answer.words}
          onChange={(words) => onChange?.({ words })}
        />
        <DefectsAt prefix="words" />
      </Labelled>
    </Sheet>
  );
}

export default provideKind<LowerBoundView, LowerBoundAnswer>({
  form: lowerBoundForm,
  Task: LanguageTask,
  Editor: Words,
  Review: Words,
});
