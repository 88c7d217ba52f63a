import { ArrowDown, ArrowUp, Pencil, Repeat, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "@/lib/text/wording";
import type { ManagedItem } from "@/lib/server/assignments/assignment-items";
import { editProblemPage } from "@/lib/text/addresses";
import { ActionButton } from "@/lib/ui/screens/authoring/action-button";
import { FormText } from "@/lib/ui/primitives/forms/action-form";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { Button, buttonClass } from "@/lib/ui/primitives/button";
import { Row } from "@/lib/ui/primitives/stack";
import { Link } from "@/lib/ui/primitives/link";
import { move, remove, setAttempts, setPoints } from "./item-actions";

const ICON = { variant: "quiet", size: "icon" } as const;

export const SUGGESTED_CAP = 2;

interface ControlsProps {
  courseId: string;
  assignmentId: string;
  item: ManagedItem;
  /** Its answer can be found by trying, and nothing limits the attempts. */
  suggestsCap: boolean;
  first: boolean;
  last: boolean;
}

/** Points, attempts, order, editing and removal of one of an assignment's problems. */
export function ItemControls({
  courseId,
  assignmentId,
  item,
  suggestsCap,
  first,
  last,
}: ControlsProps): ReactNode {
  const { id, title, points, maxAttempts, hasWork } = item;
  return (
    <Row gap={1}>
      <DialogButton
        label={counted(points, "point")}
        size="small"
        aria-label={`${counted(points, "point")} for ${title}`}
        title={`Points for ${title}`}
        submitLabel="Save the points"
        action={setPoints.bind(null, courseId, id)}
        stored={{ points }}
      >
        <FormText
          name="points"
          label="Points"
          type="number"
          min={0}
          step="any"
          defaultValue={points}
          hint={
            hasWork && "Graded answers keep their share of the points. Overrides keep their number."
          }
          required
        />
      </DialogButton>
      <DialogButton
        {...(suggestsCap ? { size: "small" } : ICON)}
        label={suggestsCap ? "Limit the attempts" : <Repeat />}
        aria-label={`Limit the attempts at ${title}`}
        title={`Attempts at ${title}`}
        submitLabel="Save the limit"
        action={setAttempts.bind(null, courseId, id)}
        stored={{ maxAttempts }}
      >
        <FormText
          name="maxAttempts"
          label="Attempts at this problem"
          type="number"
          min={1}
          placeholder="As in the assignment's settings"
          defaultValue={maxAttempts ?? (suggestsCap ? SUGGESTED_CAP : "")}
          hint="It replaces the assignment's limit. Extensions add to it."
        />
      </DialogButton>
      <ActionButton
        {...ICON}
        aria-label={`Move ${title} up`}
        disabled={first}
        action={move.bind(null, courseId, id, "up")}
      >
        <ArrowUp />
      </ActionButton>
      <ActionButton
        {...ICON}
        aria-label={`Move ${title} down`}
        disabled={last}
        action={move.bind(null, courseId, id, "down")}
      >
        <ArrowDown />
      </ActionButton>
      <Link
        href={`${editProblemPage(courseId, item.problemId)}?assignment=${assignmentId}`}
        className={buttonClass(ICON)}
        aria-label={`Edit ${title}`}
        title="Edit"
      >
        <Pencil />
      </Link>
      {hasWork ? (
        <Button
          {...ICON}
          disabled
          aria-label={`Remove ${title}`}
          title="Students have worked on it, so it cannot be removed. Give it 0 points instead."
        >
          <Trash2 />
        </Button>
      ) : (
        <DialogButton
          {...ICON}
          label={<Trash2 />}
          aria-label={`Remove ${title}`}
          title={`Remove ${title}?`}
          submitLabel="Remove it"
          action={remove.bind(null, courseId, id)}
          danger
        >
          <p>It stays among the course's problems. Students' unsent drafts of it are lost.</p>
        </DialogButton>
      )}
    </Row>
  );
}
