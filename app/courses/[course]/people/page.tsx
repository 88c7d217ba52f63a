import { Upload, UserPlus } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "@/lib/text/wording";
import { may } from "@/lib/policy/permissions";
import { listPeople } from "@/lib/server/courses/people/list-people";
import { peoplePage, rosterImportPage } from "@/lib/text/addresses";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { LikelyMatchesCard } from "@/lib/ui/screens/people/likely-matches-card";
import { PeopleList } from "@/lib/ui/screens/people/people-list";
import { PersonFields, sectionsOf } from "@/lib/ui/screens/people/person-fields";
import styles from "@/lib/ui/primitives/roll-list.module.css";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../enter-course";
import { add, drop, edit, link, mail, merge, mergeTicked, move } from "./actions";
import { JoinLinkCard, PersonalLinksCard } from "./ways-in";

export const metadata = { title: "People" };

export default async function People({ params }: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await params;
  const { actor, course } = await enterCourse(courseId, peoplePage(courseId), "review");
  const { id, role, archived } = course;
  const roll = await listPeople(actor, id);
  const manages = may(role, "manage") && !archived;
  const present = roll.people.filter(({ status }) => status !== "dropped");
  const students = present.filter((person) => person.role === "student").length;
  const steps = {
    edit: edit.bind(null, id),
    link: link.bind(null, id),
    reset: link.bind(null, id),
    mail: mail.bind(null, id),
    merge: merge.bind(null, id),
    move: move.bind(null, id),
    drop: drop.bind(null, id, true),
    restore: drop.bind(null, id, false),
  };
  const actions = manages && (
    <>
      <DialogButton
        label={
          <>
            <UserPlus /> Add a person
          </>
        }
        title="Add a person"
        action={add.bind(null, id)}
        submitLabel="Add"
      >
        <PersonFields sections={sectionsOf(roll.people)} />
      </DialogButton>
      <Link href={rosterImportPage(course.id)} className={buttonClass({ variant: "primary" })}>
        <Upload /> Import a roster
      </Link>
    </>
  );
  const lead = `${counted(students, "student")} and ${present.length - students} staff`;
  return (
    <Page title="People" lead={lead} actions={actions}>
      {!archived && (
        <div className={styles.pair}>
          <PersonalLinksCard courseId={id} roll={roll} />
          <JoinLinkCard courseId={id} roll={roll} manages={manages} />
        </div>
      )}
      {!archived && <LikelyMatchesCard roll={roll} action={mergeTicked.bind(null, id)} />}
      <Card title="Roster" flush>
        <PeopleList
          courseId={id}
          roll={roll}
          ownRole={role}
          actions={archived ? undefined : steps}
        />
      </Card>
    </Page>
  );
}
