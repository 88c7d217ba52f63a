import type { ReactNode } from "react";
import type { LanguageView } from "../../../exercises/word-questions/view";
import { Examples, GivenSource } from "../task/given-source";
import type { TaskProps } from "../task/kind-ui";
import { TaskFrame } from "../task/task-frame";

export function LanguageTask({ view, notation }: TaskProps<LanguageView>): ReactNode {
  const { given, examples } = view;
  const label = given && "regex" in given ? "The language" : "The machine";
  return (
    <TaskFrame view={view}>
      {given && <GivenSource source={given} label={label} notation={notation} />}
      <Examples examples={examples} labels={["In the language", "Not in it"]} notation={notation} />
    </TaskFrame>
  );
}
