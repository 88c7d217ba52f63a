import type { ReactNode } from "react";
import { may, mayHelp, type Role } from "../../../policy/permissions";
import type { People, Person } from "../../../server/courses/people/list-people";
import type { FormState } from "../../primitives/forms/action-form";
import { FormDialog } from "../../primitives/forms/form-dialog";
import { SelectField } from "../../primitives/field";
import { Hint } from "../../primitives/stack";
import { PersonFields, sectionsOf } from "./person-fields";

export const STEP_LABELS = {
  edit: "Edit",
  link: "Personal link",
  mail: "Mail the personal link",
  reset: "Reset the password",
  merge: "Merge with the roster",
  move: "Move to another account",
  drop: "Drop",
  restore: "Bring back",
};

export type Step = keyof typeof STEP_LABELS;

export type StepActions = Record<Step, (memberId: string, form: FormData) => Promise<FormState>>;

export function isUnclaimed({ status }: Person): boolean {
  return status === "waiting" || status === "mailed";
}

export function labelOf({ name, email, login, studentId, signsInAs }: Person): string {
  return [name, email ?? login ?? studentId ?? signsInAs].filter(Boolean).join(" · ");
}

function rosterRows({ people }: People): Person[] {
  return people.filter(
    (row) => row.role === "student" && (isUnclaimed(row) || row.status === "active"),
  );
}

export function stepsFor(person: Person, ownRole: Role, roll: People): Step[] {
  const manages = may(ownRole, "manage");
  if (person.status === "dropped") return manages ? ["restore"] : [];
  const helps = mayHelp(ownRole, person.role);
  const unclaimed = isUnclaimed(person);
  const offered: Record<Step, boolean> = {
    edit: manages,
    link: helps && unclaimed,
    mail: helps && unclaimed && roll.hasMail && person.email !== null,
    reset: helps && !unclaimed && person.role === "student",
    merge: person.status === "joined" && person.role === "student" && rosterRows(roll).length > 0,
    move: manages && !unclaimed && person.id !== roll.ownId,
    drop: manages,
    restore: false,
  };
  return (Object.keys(offered) as Step[]).filter((step) => offered[step]);
}

function MergeFields({ person, roll }: { person: Person; roll: People }): ReactNode {
  const rows = rosterRows(roll);
  const groups = [
    { label: "Has not signed in yet", members: rows.filter(isUnclaimed) },
    { label: "Signed in with another account", members: rows.filter((row) => !isUnclaimed(row)) },
  ].filter(({ members }) => members.length > 0);
  return (
    <>
      <p>
        {person.name} came by the join link{person.signsInAs && ` as ${person.signsInAs}`}. Anybody
        can type a name there, so make sure who this is. A merge cannot be undone.
      </p>
      <SelectField name="listedId" label="Their row of the roster" defaultValue="" required>
        <option value="">Choose…</option>
        {groups.map(({ label, members }) => (
          <optgroup key={label} label={label}>
            {members.map((member) => (
              <option key={member.id} value={member.id}>
                {labelOf(member)}
              </option>
            ))}
          </optgroup>
        ))}
      </SelectField>
      <Hint>
        One roster entry is left, with the roster’s name and the work of both. If another account
        has already signed in as this student, that account keeps the entry.
      </Hint>
    </>
  );
}

function MoveFields({ person, roll }: { person: Person; roll: People }): ReactNode {
  const mayJoin = person.role === "student" && person.status === "active";
  const joined = roll.people.filter((row) => row.role === "student" && row.status === "joined");
  return (
    <>
      <p>
        Use this when {person.name} now signs in to a different account, or the wrong person signed
        in under this name. The present account loses the course, and all the work stays with the
        roster entry.
      </p>
      <SelectField name="joinedId" label="New account" defaultValue="">
        <option value="">Whoever opens a new personal link</option>
        {mayJoin && joined.length > 0 && (
          <optgroup label="Came by the join link, and is merged for good">
            {joined.map((row) => (
              <option key={row.id} value={row.id}>
                {labelOf(row)}
              </option>
            ))}
          </optgroup>
        )}
      </SelectField>
    </>
  );
}

function wording(step: Step, person: Person, roll: People): [string, string, ReactNode] {
  const { name } = person;
  const earlier = "Their earlier links stop working.";
  switch (step) {
    case "edit": {
      const fields = <PersonFields person={person} sections={sectionsOf(roll.people)} />;
      return [`Edit ${name}`, "Save", fields];
    }
    case "link":
      return [
        `Personal link for ${name}`,
        "Make the link",
        `Whoever opens it joins the course as this person. ${earlier}`,
      ];
    case "mail":
      return [`Mail ${name}`, "Send the mail", `A new link goes to ${person.email}. ${earlier}`];
    case "reset":
      return [
        `Reset link for ${name}`,
        "Make the link",
        "Whoever opens it chooses a new password, which signs the account out everywhere. An account that is also in use elsewhere needs an administrator.",
      ];
    case "merge":
      return [`Merge ${name}`, "Merge", <MergeFields key="" person={person} roll={roll} />];
    case "move":
      return [
        `Move ${name}`,
        "Move to another account",
        <MoveFields key="" person={person} roll={roll} />,
      ];
    case "drop":
      return [
        `Drop ${name}?`,
        "Drop",
        "They can no longer open the course, and leave the gradebook. Their work is kept, in case you bring them back.",
      ];
    case "restore":
      return [`Bring back ${name}?`, "Bring back", "They return with all their work."];
  }
}

interface StepDialogProps {
  step: Step;
  person: Person;
  roll: People;
  actions: StepActions;
  onClose: (done?: string) => void;
}

export function StepDialog({ step, person, roll, actions, onClose }: StepDialogProps): ReactNode {
  const [title, submitLabel, body] = wording(step, person, roll);
  return (
    <FormDialog
      {...{ title, submitLabel, onClose }}
      action={(form) => actions[step](person.id, form)}
      stored={step === "edit" ? person : undefined}
      danger={step === "drop"}
    >
      {typeof body === "string" ? <p>{body}</p> : body}
    </FormDialog>
  );
}
