import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { signed } from "../../../policy/rubric-mark";
import type { OfferedComment } from "../../../server/work/marking/saved-comments";
import { Button } from "../../primitives/button";
import { Prose } from "../../primitives/prose";
import styles from "./rubric-fields.module.css";

interface CommentChoicesProps {
  /** All of the problem's, since a comment's number is its place among them. */
  comments: readonly OfferedComment[];
  row: string | null;
  ticked: readonly number[];
  unit: string;
  onToggle: (comment: OfferedComment) => void;
  onEdit: (comment: OfferedComment) => void;
}

/** The saved comments of one row, or of the whole answer. */
export function CommentChoices(props: CommentChoicesProps): ReactNode {
  const { comments, row, ticked, unit, onToggle, onEdit } = props;
  return comments.map(
    (comment, index) =>
      comment.row === row && (
        <div key={comment.id} className={styles.saved}>
          <label>
            <input
              type="checkbox"
              name="commentIds"
              value={comment.id}
              checked={ticked.includes(comment.id)}
              onChange={() => onToggle(comment)}
              aria-keyshortcuts={index < 9 ? String(index + 1) : undefined}
            />
            {index < 9 && <kbd aria-hidden>{index + 1}</kbd>}
            <Prose text={comment.text} compact />
            {comment.points !== 0 && <b>{signed(comment.points) + unit}</b>}
          </label>
          <Button
            size="icon"
            variant="quiet"
            aria-label={`Edit saved comment ${index + 1}`}
            onClick={() => onEdit(comment)}
          >
            <Pencil />
          </Button>
        </div>
      ),
  );
}
