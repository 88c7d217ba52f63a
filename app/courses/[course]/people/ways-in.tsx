import { Mail } from "lucide-react";
import type { ReactNode } from "react";
import type { People } from "@/lib/server/courses/people/list-people";
import { ActionForm } from "@/lib/ui/primitives/forms/action-form";
import { CopyField } from "@/lib/ui/primitives/forms/copy-field";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { DownloadLinksButton } from "@/lib/ui/screens/people/download-links-button";
import { isUnclaimed } from "@/lib/ui/screens/people/person-steps";
import { counted } from "@/lib/text/wording";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { Row } from "@/lib/ui/primitives/stack";
import { allLinks, joinLink, mailAll } from "./actions";

interface Props {
  courseId: string;
  roll: People;
}

function DuplicatesWarning({ roll }: Pick<Props, "roll">): ReactNode {
  const awaited = roll.people.filter((person) => person.role === "student" && isUnclaimed(person));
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
  const hint = "Anybody who has the link can join as a student.";
  if (roll.joinUrl === null) {
    return (
      <Card title="Join link">
        <p>One link for the whole class. It is off. {hint}</p>
        {manages && <DuplicatesWarning roll={roll} />}
        {manages && <ActionForm action={renew} submitLabel="Turn it on" />}
      </Card>
    );
  }
  return (
    <Card title="Join link">
      <CopyField label="Address" value={roll.joinUrl} hint={hint}>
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
  return (
    <Card title="Personal links">
      <p>
        Each person on the roster gets in through a link of their own.{" "}
        {unclaimed > 0 &&
          `${unclaimed.toLocaleString("en-US")} ${unclaimed === 1 ? "has" : "have"} not used one yet.`}
      </p>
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
