import type { ReactNode } from "react";
import type { Sitter } from "@/lib/server/work/quizzes/watch-quiz";
import { courseTime } from "@/lib/text/course-wording";
import { counted } from "@/lib/text/wording";
import { Badge } from "@/lib/ui/primitives/badge";
import { FormText, type FormAction } from "@/lib/ui/primitives/forms/action-form";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { Link } from "@/lib/ui/primitives/link";
import { Row } from "@/lib/ui/primitives/stack";
import { RowText } from "@/lib/ui/screens/authoring/row-list";

export const QUIZ_STATES = { notStarted: "Not started", working: "Working", finished: "Finished" };

const TONES = { notStarted: "neutral", working: "accent", finished: "success" } as const;

function facts({ state, terms, answered }: Sitter, now: Date): string {
  const { quiz, closesAt, timeZone, accommodated, extended, excuse } = terms;
  const startedAt = quiz?.sitting?.startedAt;
  const minutes = (from: Date): number =>
    Math.ceil(((closesAt ?? from).getTime() - from.getTime()) / 60_000);
  return [
    startedAt && `Started ${courseTime(startedAt.toISOString(), timeZone)}`,
    state === "working" && closesAt && `${counted(minutes(now), "minute")} left`,
    state === "finished" &&
      startedAt &&
      `Took ${counted(Math.max(0, minutes(startedAt)), "minute")}`,
    startedAt && `${counted(answered, "problem")} handed in`,
    accommodated && "Accommodation",
    extended && "Extension",
    excuse && "Excused",
  ]
    .filter(Boolean)
    .join(" · ");
}

export function MinutesField({ hint, min }: { hint: string; min?: number }): ReactNode {
  return (
    <FormText
      {...{ hint, min }}
      name="minutes"
      label="Minutes"
      type="number"
      defaultValue={10}
      autoFocus
      required
    />
  );
}

interface SitterRowProps {
  sitter: Sitter;
  href: string;
  now: Date;
  /** Left out for a reader who may not add time. */
  addTime?: FormAction;
}

export function SitterRow({ sitter, href, now, addTime }: SitterRowProps): ReactNode {
  const { student, state } = sitter;
  return (
    <li>
      <RowText title={<Link href={href}>{student.name}</Link>}>{facts(sitter, now)}</RowText>
      <Row gap={3}>
        <Badge tone={TONES[state]}>{QUIZ_STATES[state]}</Badge>
        {addTime && (
          <DialogButton
            size="small"
            label="Add time"
            aria-label={`Add time for ${student.name}`}
            title={`Add time for ${student.name}`}
            submitLabel="Add the time"
            action={addTime}
          >
            <MinutesField
              min={1}
              hint="A student who has finished is let back in. If their time is over, the minutes run from now."
            />
          </DialogButton>
        )}
      </Row>
    </li>
  );
}
