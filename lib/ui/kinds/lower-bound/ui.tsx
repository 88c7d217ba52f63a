"use client";

import type { ReactNode } from "react";
import { lowerBoundForm, wordPlace } from "../../../exercises/kinds/lower-bound/form";
import type { LowerBoundAnswer, LowerBoundView } from "../../../exercises/kinds/lower-bound/form";
import { DefectsAt } from "../../method/defect-lines";
import { Sheet, type SheetProps } from "../../method/sheet";
import { Labelled } from "../../reason/labelled";
import { LanguageTask } from "../../reason/language-task";
import { WordFields } from "../../reason/word-fields";
import { WordKeys } from "../../reason/word-keys";
import { provideKind } from "../kind-ui";

function Words(props: SheetProps<LowerBoundView, LowerBoundAnswer>): ReactNode {
  const { view, answer, onChange } = props;
  return (
    <Sheet {...props} keys={WordKeys}>
      <Labelled label={`${view.states} words`} hint="that a DFA must take to different states">
        <WordFields
          count={view.states}
          placeOf={wordPlace}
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
