import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { orNotFound, signedIn } from "@/app/_http/page-guards";
import { getOwnAccount } from "@/lib/server/accounts/own-account";
import { openItem } from "@/lib/server/work/exercise/open-item";
import { itemPage } from "@/lib/text/addresses";
import { CourseExercise } from "@/lib/ui/screens/exercise/course-exercise";
import { WithKind } from "@/lib/ui/kinds/with-kind";
import { Markdown } from "@/lib/ui/primitives/markdown";
import { courseFor, type CoursePageProps } from "../../enter-course";

export const metadata = { title: "Exercise" };

export default async function Exercise(
  props: CoursePageProps<{ item: string }>,
): Promise<ReactNode> {
  const params = await props.params;
  const actor = await signedIn(itemPage(params.course, params.item));
  const [course, opened, { passwordName, usesSso }] = await orNotFound(
    Promise.all([
      courseFor(actor, params.course),
      openItem(actor, params.item),
      getOwnAccount(actor),
    ]),
  );
  const { item } = opened;
  if (item.course.id !== course.id) notFound();
  return (
    <WithKind kind={item.kind} key={`${actor.id}/${item.id}/${item.round}`}>
      <CourseExercise
        {...opened}
        courseTitle={course.title}
        account={{ id: actor.id, passwordName, usesSso }}
        statement={<Markdown text={item.statement} />}
      />
    </WithKind>
  );
}
