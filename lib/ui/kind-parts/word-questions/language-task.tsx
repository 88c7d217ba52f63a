import type { ReactNode } from "react";
import type { Shown } from "../../../exercises/context-free/shown";
import type { LanguageView } from "../../../exercises/word-questions/view";
import { GivenLanguage } from "../task/given-language";
import { Examples } from "../task/given-source";
import type { TaskProps } from "../task/kind-ui";
import { TaskFrame } from "../task/task-frame";

type View = Omit<LanguageView, "given"> & { readonly given?: Shown };

export function LanguageTask({ view, notation }: TaskProps<View>): ReactNode {
  const { given, examples } = view;
  return (
    <TaskFrame view={view}>
      {given && <GivenLanguage {...{ given, notation }} />}
      <Examples examples={examples} labels={["In the language", "Not in it"]} notation={notation} />
    </TaskFrame>
  );
}
