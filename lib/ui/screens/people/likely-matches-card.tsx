"use client";

import { useState, type ReactNode } from "react";
import type { LikelyMatch } from "../../../policy/roster/likely-matches";
import type { People } from "../../../server/courses/people/list-people";
import { counted } from "../../../text/wording";
import { Callout } from "../../primitives/callout";
import { Card } from "../../primitives/card";
import { Checkbox } from "../../primitives/field";
import { ActionForm, type FormAction } from "../../primitives/forms/action-form";
import { Hint } from "../../primitives/stack";
import { isUnclaimed, labelOf } from "./person-steps";

const CLUES: Record<LikelyMatch["by"], string> = {
  identifier: "Same address, login or number.",
  name: "Same name.",
  mailbox: "Same name before the @.",
  "part of the name": "Part of the name is the same.",
};

function MatchBoxes({ roll }: { roll: People }): ReactNode {
  const people = new Map(roll.people.map((person) => [person.id, person]));
  return roll.matches.map(({ joinedId, listedId, by, isOnly }) => {
    const [joined, listed] = [people.get(joinedId)!, people.get(listedId)!];
    const isFree = isUnclaimed(listed);
    const label = (
      <span>
        {labelOf(joined)} is <strong>{labelOf(listed)}</strong>
        <br />
        <Hint>
          {CLUES[by]} {!isOnly && "There is another match. "}
          {!isFree &&
            "Another account has already signed in as this student, and keeps the roster entry."}
        </Hint>
      </span>
    );
    const pair = `${joinedId} ${listedId}`;
    const isLikely = isOnly && isFree && (by === "identifier" || by === "name");
    return <Checkbox key={pair} name="pair" value={pair} label={label} defaultChecked={isLikely} />;
  });
}

/** Stays while it has something to say, since the last merge empties the list. */
export function LikelyMatchesCard(props: { roll: People; action: FormAction }): ReactNode {
  const { roll, action } = props;
  const [done, setDone] = useState<string>();
  const joined = roll.people.filter(
    ({ role, status }) => role === "student" && status === "joined",
  );
  const unmatched = joined.length - new Set(roll.matches.map(({ joinedId }) => joinedId)).size;
  const isAwaited = roll.people.some((person) => person.role === "student" && isUnclaimed(person));
  const hasOthers = unmatched > 0 && isAwaited;
  if (roll.matches.length === 0 && !hasOthers && !done) return null;

  const merge: FormAction = async (form) => {
    const { done, ...state } = await action(form);
    setDone(done);
    return state;
  };
  return (
    <Card title="Perhaps on the roster twice">
      {done && <Callout tone="success" role="status" title={done} />}
      {roll.matches.length > 0 && (
        <ActionForm action={merge} submitLabel="Merge the ticked students">
          <p>
            These students came by the join link. Until they are merged with their rows of the
            roster, an LMS will not get their grades. Anybody can type a name there, and a merge
            cannot be undone, so look through the list first.
          </p>
          <MatchBoxes roll={roll} />
        </ActionForm>
      )}
      {hasOthers && (
        <p>
          No match was found for {counted(unmatched, "student")} who came by the join link. You can
          merge them from their menu in the roster.
        </p>
      )}
    </Card>
  );
}
