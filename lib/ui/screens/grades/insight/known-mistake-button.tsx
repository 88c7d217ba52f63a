import type { ReactNode } from "react";
import { BEST_MISTAKE_SCORE, type AuthorsWord } from "../../../../exercises/known-mistakes/schema";
import { FormText, type FormAction } from "../../../primitives/forms/action-form";
import { DialogButton } from "../../../primitives/forms/form-dialog";
import { CommentField } from "../../../primitives/comment-field";

interface KnownMistakeButtonProps {
  /** What the problem says about this mistake already. */
  known?: AuthorsWord;
  action: FormAction;
}

export function KnownMistakeButton({ known, action }: KnownMistakeButtonProps): ReactNode {
  return (
    <DialogButton
      size="small"
      label={known ? "Change known mistake" : "Add as known mistake"}
      title="Known mistake"
      submitLabel="Save to the problem"
      action={action}
    >
      <p>
        From now on, an answer with this language gets your comment at once, next term too. Answers
        that are already in get it when you regrade.
      </p>
      <CommentField
        name="comment"
        label="Comment"
        rows={3}
        required
        defaultValue={known?.comment}
      />
      <FormText
        name="percent"
        label="Score, in %"
        type="number"
        min={0}
        max={100 * BEST_MISTAKE_SCORE}
        step="any"
        defaultValue={known?.score === undefined ? "" : Number((100 * known.score).toFixed(4))}
        hint="Leave it empty for the usual partial credit. If you set one, regrade, so that everybody gets the same."
      />
    </DialogButton>
  );
}
