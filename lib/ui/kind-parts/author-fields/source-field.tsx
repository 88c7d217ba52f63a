import { useMemo, type ReactNode } from "react";
import type { Machine } from "../../../automata/machine";
import { machineDefects } from "../../../automata/validate";
import type { Source } from "../../../exercises/language/source";
import { MachineEditor } from "../../machines/editor/machine-editor";
import { FINITE_EDITOR } from "../../machines/finite/editor-sort";
import type { EditorValue } from "../../machines/editor/value";
import { Hint, Stack } from "../../primitives/stack";
import { RegexField } from "../../machines/regex/regex-field";
import { Modes } from "./choices";
import styles from "./fields.module.css";
import { useField, useForm } from "./form-context";
import { GroupIssues, IssueList, IssueAnchor } from "./issue-anchor";
import { TextAt, type FieldProps } from "./simple-fields";
import { useSetting } from "./use-setting";
import { useSourceImport, type Sort } from "./use-source-import";
import { switchMode, withField } from "./work-edits";

const ONE_STATE: Machine = {
  alphabet: [],
  states: ["q0"],
  start: ["q0"],
  accept: [],
  transitions: [],
};

export const BLANK = { machine: { machine: ONE_STATE }, regex: { regex: "" } };

const DRAWN = { id: "drawn", label: "Drawn", fields: { ...BLANK.machine, unreadText: undefined } };
const TYPED = { id: "typed", label: "A regular expression", fields: BLANK.regex };

interface SourceProps extends FieldProps {
  only?: Sort;
  deterministic?: boolean;
}

function Drawing({ path, label, deterministic = false }: SourceProps): ReactNode {
  const { value = BLANK.machine, set, issues } = useField<EditorValue>(path);
  const { notation } = useForm();
  const defects = useMemo(() => machineDefects(value.machine), [value.machine]);
  const further = issues.filter(
    (issue) => !defects.some(({ message }) => message === issue.message),
  );
  return (
    <>
      <MachineEditor
        sort={FINITE_EDITOR}
        {...{ label, value, notation, defects, deterministic }}
        onChange={set}
        fixedAlphabet={false}
      />
      <IssueList issues={further} />
    </>
  );
}

function Expression({ path, label }: SourceProps): ReactNode {
  const { value = "", set, issues } = useField<string>([...path, "regex"]);
  const { notation, stated, alphabet } = useSetting();
  const isTemplate = useField(["variants", "parameters"]).value !== undefined;
  // An alphabet that follows the text would turn one slip into an error at every symbol.
  const known = stated ?? (/[Σ.]/.test(value) && alphabet.length > 0 ? alphabet : undefined);
  return (
    <>
      {isTemplate ? (
        <TextAt path={[...path, "regex"]} label={label} code />
      ) : (
        <RegexField {...{ label, value, notation }} alphabet={known} onChange={set} />
      )}
      {!isTemplate && value.trim() === "" && <IssueList issues={issues} />}
      <GroupIssues path={path} />
    </>
  );
}

/** A language: drawn, typed as a regular expression, or imported. */
export function SourceAt(props: SourceProps): ReactNode {
  const { path, label, hint, only } = props;
  const { edit } = useForm();
  const { value } = useField<Source>(path);
  const modeOf = (source: object) => ("machine" in source ? DRAWN : TYPED);
  const mode = modeOf(value ?? BLANK[only ?? "regex"]);
  const { button, notice } = useSourceImport(label, only, (source) =>
    edit((work) => withField(switchMode(work, path, mode, modeOf(source)), path, source)),
  );
  // A problem file may hold the wrong sort, which the author must then be able to change.
  const fixed = only !== undefined && mode === modeOf(BLANK[only]);
  return (
    <IssueAnchor path={path}>
      <Stack gap={3}>
        <div className={styles.spread}>
          {fixed ? (
            <h3>{mode === DRAWN ? label : "Type it, or import it"}</h3>
          ) : (
            <Modes at={path} label={`${label} is`} options={[DRAWN, TYPED]} current={mode} />
          )}
          {button}
        </div>
        {hint && <Hint>{hint}</Hint>}
        {notice}
        {mode === DRAWN ? <Drawing {...props} /> : <Expression {...props} />}
      </Stack>
    </IssueAnchor>
  );
}
