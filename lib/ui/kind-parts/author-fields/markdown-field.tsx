import { useDeferredValue, type ReactNode } from "react";
import { FieldGrid } from "../../primitives/forms/field-grid";
import { Prose } from "../../primitives/prose";
import { TextAreaField } from "../../primitives/field";
import styles from "./fields.module.css";
import { useField } from "./form-context";
import { IssueAnchor } from "./issue-anchor";
import type { FieldProps } from "./simple-fields";

export function MarkdownAt({ path, label, hint }: FieldProps): ReactNode {
  const { value = "", set, error } = useField<string>(path);
  const shown = useDeferredValue(value);
  return (
    <IssueAnchor path={path}>
      <FieldGrid>
        <TextAreaField
          {...{ label, value, error }}
          rows={5}
          hint={<>Markdown, with maths between $ signs. {hint}</>}
          onChange={({ target }) => set(target.value)}
        />
        <div className={styles.preview} data-preview>
          <span>Preview</span>
          <div>
            <Prose text={shown} />
          </div>
        </div>
      </FieldGrid>
    </IssueAnchor>
  );
}
