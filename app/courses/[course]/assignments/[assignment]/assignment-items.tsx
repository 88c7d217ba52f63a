import { ArrowDown, ArrowUp, Library, Pencil, Plus, Shapes, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "@/lib/exercises/wording";
import type { Actor } from "@/lib/server/accounts/actor";
import { listItems, type ManagedItem } from "@/lib/server/authoring/assignment-items";
import { ActionButton } from "@/lib/ui/authoring/action-button";
import { problemPage, problemsPage } from "@/lib/ui/authoring/addresses";
import { RowList, RowText } from "@/lib/ui/authoring/row-list";
import { FormText } from "@/lib/ui/forms/action-form";
import { DialogButton } from "@/lib/ui/forms/form-dialog";
import { kindLabel } from "@/lib/ui/kinds/kind-names";
import { Button, buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Row } from "@/lib/ui/primitives/stack";
import { Link } from "@/lib/ui/shell/link";
import { move, remove, setPoints } from "./item-actions";

const ICON = { variant: "quiet", size: "icon" } as const;

interface Holder {
  courseId: string;
  assignmentId: string;
}

interface ControlsProps extends Holder {
  item: ManagedItem;
  first: boolean;
  last: boolean;
}

function Controls({ courseId, assignmentId, item, first, last }: ControlsProps): ReactNode {
  const { id, title, points, hasWork } = item;
  return (
    <Row gap={1}>
      <DialogButton
        label={counted(points, "point")}
        size="small"
        aria-label={`${counted(points, "point")} for ${title}`}
        title={`Points for ${title}`}
        submitLabel="Save the points"
        action={setPoints.bind(null, courseId, id)}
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
        href={`${problemPage(courseId, item.problemId)}/edit?assignment=${assignmentId}`}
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
          title="It has submissions or marks, so it cannot be removed."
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

/** An assignment's problems, as its instructor arranges them. */
export async function AssignmentItems({
  actor,
  ...holder
}: Holder & { actor: Actor }): Promise<ReactNode> {
  const { courseId, assignmentId } = holder;
  const items = await listItems(actor, courseId, assignmentId);
  const base = `/courses/${courseId}`;
  return (
    <>
      <Card flush>
        {items.length === 0 ? (
          <EmptyState icon={Shapes} title="No problems yet">
            Write one, or take some from the library.
          </EmptyState>
        ) : (
          <RowList wrapping>
            {items.map((item, index) => (
              <li key={item.id}>
                <RowText
                  title={
                    <Link href={`${base}/items/${item.id}`}>{`${index + 1}. ${item.title}`}</Link>
                  }
                >
                  {kindLabel(item.kind)}
                  {item.hasWork && (
                    <>
                      {" · has submissions or marks · "}
                      <Link
                        href={`${base}/items/${item.id}/insight`}
                        aria-label={`Insight into ${item.title}`}
                      >
                        Insight
                      </Link>
                    </>
                  )}
                  {item.outdated && (
                    <>
                      {" · "}
                      <Link href={`${base}/items/${item.id}/regrade`}>
                        Regrade with its new revision
                      </Link>
                    </>
                  )}
                </RowText>
                <Controls
                  {...holder}
                  item={item}
                  first={index === 0}
                  last={index === items.length - 1}
                />
              </li>
            ))}
          </RowList>
        )}
      </Card>
      <Row>
        <Link
          href={`${problemsPage(courseId)}/new?assignment=${assignmentId}`}
          className={buttonClass({ variant: "primary" })}
        >
          <Plus /> New problem
        </Link>
        <Link href={`${base}/assignments/${assignmentId}/add`} className={buttonClass()}>
          <Library /> Add problems
        </Link>
      </Row>
    </>
  );
}
