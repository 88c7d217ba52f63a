import { useState, type ReactNode } from "react";
import { showWord } from "../../../../automata/notation";
import type { LanguageFacts, SpecIssue } from "../../../../exercises/contract";
import { counted } from "../../../../text/wording";
import { Badge } from "../../../primitives/badge";
import { Callout } from "../../../primitives/callout";
import { Card } from "../../../primitives/card";
import { Sentence } from "../../../primitives/sentence";
import { Hint, Stack } from "../../../primitives/stack";
import { useField, useForm } from "../../../kind-parts/author-fields/form-context";
import { fieldName, issueText } from "../../../kind-parts/author-fields/issue-text";
import { showField } from "../../../kind-parts/author-fields/issue-anchor";
import styles from "./editor.module.css";
import type { LiveInspection } from "./use-inspection";
import { useWarnings } from "./use-warnings";

function Words({ label, words }: { label: string; words: readonly string[] }): ReactNode {
  const { notation } = useForm();
  return (
    <div>
      <dt>{label}</dt>
      {words.length === 0 && <dd>None at all</dd>}
      {words.map((word) => (
        <dd key={word}>
          <code>{showWord(word, notation)}</code>
        </dd>
      ))}
    </div>
  );
}

function Facts({ language, varies }: { language: LanguageFacts; varies?: boolean }): ReactNode {
  return (
    <Card title={varies ? "One variant's language" : "Its language"}>
      <dl className={styles.facts}>
        <Words label="Shortest accepted words" words={language.accepted} />
        <Words label="Shortest rejected words" words={language.rejected} />
        {language.minimalStates !== undefined && (
          <div>
            <dt>Minimal DFA</dt>
            <dd>
              {counted(language.minimalStates, "state")}
              {language.hasDeadState && ", counting its dead state"}
            </dd>
          </div>
        )}
      </dl>
    </Card>
  );
}

/** An imported file may have a field that does not go with the rest, and so is not on the form. */
function Issue({ issue }: { issue: SpecIssue }): ReactNode {
  const field = issue.path.slice(0, 1);
  const { value, set } = useField(field);
  const [unshown, setUnshown] = useState(false);
  return (
    <li>
      {field.length > 0 && (
        <button type="button" onClick={() => setUnshown(!showField(issue.path))}>
          {fieldName(String(field[0]))}
        </button>
      )}
      <Sentence text={issueText(issue)} />
      {unshown && value !== undefined && (
        <button type="button" onClick={() => set(undefined)}>
          This form has no such field: remove it
        </button>
      )}
    </li>
  );
}

function ChecksBadge(props: LiveInspection & { warnings: number }): ReactNode {
  const { inspection, upToDate, failure, warnings } = props;
  if (failure) return <Badge tone="warning">Not checked</Badge>;
  if (!inspection || !upToDate) return <Badge>Checking…</Badge>;
  const { length } = inspection.issues;
  if (length === 0 && warnings > 0) {
    return <Badge tone="warning">{counted(warnings, "warning")}</Badge>;
  }
  return length === 0 ? (
    <Badge tone="success">All passed</Badge>
  ) : (
    <Badge tone="danger">{length} to fix</Badge>
  );
}

/** What the server makes of the problem as it stands. */
export function Findings(live: LiveInspection): ReactNode {
  const { inspection, failure } = live;
  const warnings = useWarnings();
  const issues = [
    ...useForm().issues,
    ...warnings.map(({ path, message }) => ({ path, message: `Warning: ${message}` })),
  ];
  return (
    <Stack>
      <Card
        title="Checks"
        actions={
          <span role="status">
            <ChecksBadge {...live} warnings={warnings.length} />
          </span>
        }
      >
        {issues.length === 0 ? (
          <Hint>
            {failure
              ? `${failure.message} The checks will be tried again.`
              : "As you write, the problem is solved and graded, and its key, examples and rules are compared."}
          </Hint>
        ) : (
          <ul className={styles.issues}>
            {issues.map((issue, index) => (
              <Issue key={`${index}/${issue.path.join()}`} issue={issue} />
            ))}
          </ul>
        )}
      </Card>
      {inspection?.language && (
        <Facts language={inspection.language} varies={inspection.ofOneVariant} />
      )}
      {inspection?.convertible && (
        <Callout title="A converter can solve this">
          <p>
            A tool such as this site's playground or JFLAP works out the answer from what students
            are shown, and variants do not prevent that. It suits practice and supervised work. For
            homework that counts, consider a language that is only described.
          </p>
        </Callout>
      )}
    </Stack>
  );
}
