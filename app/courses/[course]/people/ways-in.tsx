import { Mail } from "lucide-react";
import type { ReactNode } from "react";
import type { People, Person } from "@/lib/server/courses/people/list-people";
import { ActionButton } from "@/lib/ui/screens/authoring/action-button";
import { CopyField } from "@/lib/ui/primitives/forms/copy-field";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { DownloadLinksButton } from "@/lib/ui/screens/people/download-links-button";
import { isUnclaimed } from "@/lib/ui/screens/people/person-steps";
import { counted } from "@/lib/text/wording";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { Hint, Row } from "@/lib/ui/primitives/stack";
import { allLinks, joinLink, mailAll } from "./actions";

interface Props {
  courseId: string;
  roll: People;
}

const awaitedIn = ({ people }: People): Person[] =>
  people.filter((person) => person.role === "student" && isUnclaimed(person));

function DuplicatesWarning({ roll }: Pick<Props, "roll">): ReactNode {
  const awaited = awaitedIn(roll);
  if (awaited.length === 0) return null;
  return (
    <Callout
      tone="warning"
      title={`${counted(awaited.length, "student")} on the roster ${awaited.length === 1 ? "has" : "have"} not signed in yet`}
    >
      Any of them who use the join link will be listed twice, and an LMS will not get their grades
      until you merge them on this page. Personal links avoid that.
    </Callout>
  );
}

function MailSummary({ roll }: Pick<Props, "roll">): ReactNode {
  const states = roll.people.flatMap(({ mail }) => mail?.state ?? []);
  if (states.length === 0) return null;
  const count = (state: (typeof states)[number]): string =>
    `${states.filter((one) => one === state).length.toLocaleString("en-US")} ${state}`;
  return (
    <p>
      Mails to them: {count("sent")}, {count("waiting")}, {count("failed")}.
    </p>
  );
}

export function JoinLinkCard({ courseId, roll, manages }: Props & { manages: boolean }): ReactNode {
  const renew = joinLink.bind(null, courseId, true);

  if (roll.joinUrl === null) {
    if (!manages) return null;
    return (
      <Card title="Join link">
        <p>One link for the whole class, with which anybody can join as a student. It is off.</p>
        {awaitedIn(roll).length > 0 && (
          <Hint>Students on the roster who use it are listed twice until you merge them.</Hint>
        )}
        <Row>
          <ActionButton action={renew}>Turn it on</ActionButton>
        </Row>
      </Card>
    );
  }
  return (
    <Card title="Join link">
      <CopyField
        label="Address"
        value={roll.joinUrl}
        hint="Anybody who has the link can join as a student."
      >
        {manages && (
          <>
            <DialogButton
              label="Renew"
              title="Renew the join link?"
              action={renew}
              submitLabel="Renew it"
            >
              <p>The current link stops working. Those who have joined stay.</p>
            </DialogButton>
            <DialogButton
              label="Turn off"
              title="Turn the join link off?"
              action={joinLink.bind(null, courseId, false)}
              submitLabel="Turn it off"
              danger
            >
              <p>The link stops working for good. Those who have joined stay.</p>
            </DialogButton>
          </>
        )}
      </CopyField>
      <DuplicatesWarning roll={roll} />
    </Card>
  );
}

export function PersonalLinksCard({ courseId, roll }: Props): ReactNode {
  const unclaimed = roll.people.filter(isUnclaimed).length;
  const unaddressed = awaitedIn(roll).filter(({ email }) => email === null).length;
  const hasStudents = roll.people.some(({ role }) => role === "student");
  return (
    <Card title="Personal links">
      <p>
        {hasStudents ? "Each" : "Once you import a roster, each"} person gets in through a link of
        their own, unless they come from your LMS or by single sign-on.{" "}
        {unclaimed > 0 &&
          `${unclaimed.toLocaleString("en-US")} ${unclaimed === 1 ? "has" : "have"} not signed in yet.`}
      </p>
      {unaddressed > 0 && (
        <Hint>
          The roster has no email address for {counted(unaddressed, "student")}. To mail their
          links, import a list that has their addresses beside their logins or student numbers.
        </Hint>
      )}
      <MailSummary roll={roll} />
      {unclaimed > 0 && (
        <Row>
          <DownloadLinksButton action={allLinks.bind(null, courseId)} />
          {roll.hasMail && (
            <DialogButton
              label={
                <>
                  <Mail /> Mail all links
                </>
              }
              title="Mail the personal links"
              action={mailAll.bind(null, courseId)}
              submitLabel="Send the mails"
            >
              <p>
                A mail goes to everybody who has an address, has not signed in and has not been
                mailed yet. It replaces their earlier links. Mails go a few at a time, and the
                roster shows what became of each.
              </p>
            </DialogButton>
          )}
        </Row>
      )}
    </Card>
  );
}
