import type { ReactNode } from "react";
import type { SpecIssue } from "../../../exercises/contract";
import { Sentence } from "../../primitives/sentence";
import styles from "./fields.module.css";
import { useForm } from "./form-context";
import { issueText } from "./issue-text";
import type { Path } from "./paths";

/** Marks where a field is on the page, so that the list of checks can lead to it. */
export function IssueAnchor({ path, children }: { path: Path; children: ReactNode }): ReactNode {
  return (
    <div className={styles.anchor} data-field={path.join(".")}>
      {children}
    </div>
  );
}

/** Goes to the field, or else to the first one inside it, or else to one around it, if there is any. */
export function showField(path: Path): boolean {
  if (path.length === 0) return false;
  const name = CSS.escape(path.join("."));
  const anchor =
    document.querySelector(`[data-field="${name}"]`) ??
    document.querySelector(`[data-field^="${name}."]`);
  if (!anchor) return showField(path.slice(0, -1));
  const control =
    anchor.querySelector<HTMLElement>("textarea, select, input:not([type=radio], [type=file])") ??
    anchor.querySelector<HTMLElement>("button");
  control?.focus({ preventScroll: true });
  anchor.scrollIntoView({ block: "center" });
  return true;
}

export function IssueList({ issues }: { issues: readonly SpecIssue[] }): ReactNode {
  if (issues.length === 0) return null;
  return (
    <ul className={styles.issues}>
      {issues.map((issue, index) => (
        <li key={index}>
          <Sentence text={issueText(issue)} />
        </li>
      ))}
    </ul>
  );
}

/** What the checks say about a group of fields as a whole. */
export function GroupIssues({ path }: { path: Path }): ReactNode {
  const name = path.join(".");
  return <IssueList issues={useForm().issues.filter((issue) => issue.path.join(".") === name)} />;
}
