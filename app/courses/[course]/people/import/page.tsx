import type { ReactNode } from "react";
import { listPeople } from "@/lib/server/courses/people/list-people";
import { rosterSource } from "@/lib/server/lms/people/lms-roster";
import { peoplePage, rosterImportPage } from "@/lib/text/addresses";
import { Callout } from "@/lib/ui/primitives/callout";
import { RosterImporter } from "@/lib/ui/screens/people/roster/roster-importer";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../../enter-course";
import { PersonalLinksCard } from "../ways-in";

export const metadata = { title: "Import a roster" };

export default async function ImportRoster({ params }: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await params;
  const { actor, course } = await enterCourse(courseId, rosterImportPage(courseId), "manage");
  return (
    <Page
      help="instructors/rosters#import-your-class-list"
      title="Import a roster"
      trail={[{ href: peoplePage(course.id), label: "People" }]}
      lead="You see every change before it is made. Import again whenever the class changes."
    >
      {course.archived ? (
        <Callout>The course is archived, so its people cannot change.</Callout>
      ) : (
        <RosterImporter
          courseId={course.id}
          accountId={actor.id}
          lms={await rosterSource(actor, course.id)}
          nextStep={
            <PersonalLinksCard courseId={course.id} roll={await listPeople(actor, course.id)} />
          }
        />
      )}
    </Page>
  );
}
