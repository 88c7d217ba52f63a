import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../primitives/button";
import { Row, Stack } from "../../primitives/stack";
import styles from "./fields.module.css";
import { useField } from "./form-context";
import type { Path } from "./paths";
import { GroupIssues, IssueAnchor } from "./issue-anchor";

interface RowsProps {
  path: Path;
  /** "claim", for the buttons "Add a claim" and "Remove claim 2". */
  noun: string;
  blank: unknown;
  children: (path: Path, number: number) => ReactNode;
}

/** A list whose entries each have fields of their own. */
export function Rows({ path, noun, blank, children }: RowsProps): ReactNode {
  const { value: rows = [], set } = useField<unknown[]>(path);
  return (
    <IssueAnchor path={path}>
      <Stack gap={3}>
        {rows.map((_, index) => (
          <div key={index} className={styles.row}>
            <Stack gap={3}>{children([...path, index], index + 1)}</Stack>
            <Button
              variant="quiet"
              size="icon"
              aria-label={`Remove ${noun} ${index + 1}`}
              onClick={() => set(rows.toSpliced(index, 1))}
            >
              <Trash2 />
            </Button>
          </div>
        ))}
        <GroupIssues path={path} />
        <Row>
          <Button onClick={() => set([...rows, blank])}>
            <Plus /> Add a {noun}
          </Button>
        </Row>
      </Stack>
    </IssueAnchor>
  );
}
