import type { ReactNode } from "react";
import * as z from "zod";
import { markingQueuePage, markNextPage } from "@/lib/text/addresses";
import { Page } from "@/lib/ui/primitives/page";
import { NextAnswer } from "@/lib/ui/screens/marking/next-answer";
import { enterCourse, type CoursePageProps } from "../../enter-course";
import { textPart } from "../../page-query";

export const metadata = { title: "Next answer" };

const querySchema = z.object({ item: textPart, after: textPart });

/** The browser asks for the answer, since merely loading a link must not take one from the others. */
export default async function MarkNext(props: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await props.params;
  const { course } = await enterCourse(courseId, markNextPage(courseId), "review");
  const { item, after } = querySchema.parse(await props.searchParams);
  return (
    <Page
      title="Next answer"
      trail={[{ href: markingQueuePage(course.id), label: "Marking queue" }]}
    >
      <NextAnswer courseId={course.id} item={item} after={after} />
    </Page>
  );
}
