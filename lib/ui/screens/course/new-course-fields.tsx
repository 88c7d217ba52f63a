import type { ReactNode } from "react";
import { Checkbox } from "../../primitives/field";
import { Hint } from "../../primitives/stack";
import { CourseFields } from "./course-fields";

export function NewCourseFields({ title }: { title?: string }): ReactNode {
  return (
    <>
      <CourseFields title={title} />
      <div>
        <Checkbox name="builtIn" label="Start from the built-in course" />
        <Hint>
          Every built-in problem as practice, topic by topic, and a first homework as a draft.
          Practice shows solutions, so leave this off if you will set built-in problems for credit.
        </Hint>
      </div>
    </>
  );
}
