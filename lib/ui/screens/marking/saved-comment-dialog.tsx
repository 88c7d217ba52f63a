import { useState, type ReactNode } from "react";
import type { OfferedComment, SeenComment } from "../../../server/work/marking/saved-comments";
import { counted } from "../../../text/wording";
import { Button } from "../../primitives/button";
import { CommentField } from "../../primitives/comment-field";
import { FormSelect, FormText, type FormState } from "../../primitives/forms/action-form";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { FormDialog } from "../../primitives/forms/form-dialog";
import { Link } from "../../primitives/link";
import { Hint, Row } from "../../primitives/stack";

export interface CommentActions {
  /** With no form, it deletes. */
  change: (seen: SeenComment | null, form: FormData | null) => Promise<FormState>;
  /** The list of submissions, to which a comment's id is added. */
  usesPath: string;
}

interface SavedCommentDialogProps extends CommentActions {
  comment?: OfferedComment;
  /** The titles of the rubric's rows. Without a rubric there are none, and points are per cent. */
  rows: readonly string[];
  onClose: () => void;
}

export function SavedCommentDialog(props: SavedCommentDialogProps): ReactNode {
  const { comment, rows, change, usesPath, onClose } = props;
  const [deleting, setDeleting] = useState(false);
  const seen = comment ? { id: comment.id, version: comment.version } : null;
  const answers = counted(comment?.uses ?? 0, "answer");
  if (deleting) {
    return (
      <FormDialog
        key="delete"
        title="Delete this saved comment?"
        submitLabel="Delete it"
        action={() => change(seen, null)}
        onClose={onClose}
        danger
      >
        <p>It comes off every answer that has it, and its points no longer count there.</p>
      </FormDialog>
    );
  }
  return (
    <FormDialog
      title={comment ? "Edit a saved comment" : "New saved comment"}
      submitLabel={comment ? "Change it on every answer" : "Save the comment"}
      action={(form) => change(seen, form)}
      onClose={onClose}
    >
      <CommentField
        name="text"
        label="Comment"
        rows={3}
        defaultValue={comment?.text}
        autoFocus
        required
      />
      <FieldGrid>
        <FormSelect
          name="sign"
          label="Effect"
          defaultValue={(comment?.points ?? 0) > 0 ? "1" : "-1"}
        >
          <option value="-1">Takes off</option>
          <option value="1">Adds</option>
        </FormSelect>
        <FormText
          name="points"
          label={rows.length > 0 ? "Points" : "Per cent"}
          type="number"
          min={0}
          step="any"
          defaultValue={Number(Math.abs(comment?.points ?? 0).toFixed(6))}
          required
        />
      </FieldGrid>
      {rows.length > 0 && (
        <FormSelect
          name="row"
          label="Counts in"
          defaultValue={comment ? (comment.row ?? "") : rows[0]}
        >
          {rows.map((title) => (
            <option key={title} value={title}>
              {title}
            </option>
          ))}
          <option value="">The whole answer</option>
        </FormSelect>
      )}
      {comment ? (
        <Row>
          <Link href={`${usesPath}&comment=${comment.id}`} target="_blank">
            On {answers} when you opened this page
          </Link>
          <Button size="small" variant="quiet" onClick={() => setDeleting(true)}>
            Delete…
          </Button>
        </Row>
      ) : (
        <Hint>Everybody who marks this problem can use it.</Hint>
      )}
    </FormDialog>
  );
}
