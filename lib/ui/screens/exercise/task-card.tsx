"use client";

import type { ReactNode } from "react";
import type { Question } from "../../../server/work/items/question";
import { useKind } from "../../kind-parts/task/kind-ui";
import { Card } from "../../primitives/card";

/** The statement comes rendered from the server, so the page need not load Markdown and KaTeX. */
export function TaskCard(props: { question: Question; statement: ReactNode }): ReactNode {
  const { Task } = useKind();
  return (
    <Card title="Problem">
      {props.statement}
      <Task view={props.question.view} notation={props.question.notation} />
    </Card>
  );
}
