import type { ReactNode } from "react";
import type { Form } from "../../../exercises/contract";
import type { MethodView } from "../../../exercises/worksheet/view";
import { GivenMachine } from "../task/given-machine";
import { provideKind, type KindProvider, type TaskProps } from "../task/kind-ui";
import { TaskFrame } from "../task/task-frame";
import type { SheetProps } from "./sheet";

function Task({ view, notation }: TaskProps<MethodView>): ReactNode {
  return (
    <TaskFrame view={view}>
      <GivenMachine machine={view.machine} label="The machine" notation={notation} />
    </TaskFrame>
  );
}

/** One component is both the editor and, without `onChange`, the review. */
export function provideSheet<View extends MethodView, Answer>(
  form: Form<View, Answer>,
  Tables: (props: SheetProps<View, Answer>) => ReactNode,
): KindProvider {
  return provideKind<View, Answer>({ form, Task, Editor: Tables, Review: Tables });
}
