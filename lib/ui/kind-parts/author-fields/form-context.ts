import { createContext, use } from "react";
import type { Notation } from "../../../automata/notation";
import type { SpecIssue } from "../../../exercises/contract";
import type { Work } from "../../../server/problems/problem-drafts";
import { issueText } from "./issue-text";
import { isWithin, type Path } from "./paths";
import { fieldOf, withField } from "./work-edits";

export interface AuthorForm {
  readonly work: Work;
  readonly edit: (change: (work: Work) => Work) => void;
  /** From the latest check, which may be a moment behind the typing. */
  readonly issues: readonly SpecIssue[];
  /** Of each claim, only while the check is up to date. */
  readonly truths?: readonly boolean[];
  readonly notation: Notation;
}

export const FormContext = createContext<AuthorForm | undefined>(undefined);

export function useForm(): AuthorForm {
  const form = use(FormContext);
  if (!form) throw new Error("This field belongs inside an author form.");
  return form;
}

export interface Field<Value> {
  readonly value: Value | undefined;
  readonly set: (value: Value | undefined) => void;
  /** What the checks say about this field or its parts. */
  readonly issues: readonly SpecIssue[];
  /** The same as plain text. */
  readonly error: string | undefined;
}

export function useField<Value>(path: Path): Field<Value> {
  const form = useForm();
  const issues = form.issues.filter((issue) => isWithin(issue.path, path));
  return {
    value: (fieldOf(form.work, path) ?? undefined) as Value | undefined,
    set: (value) => form.edit((work) => withField(work, path, value)),
    issues,
    error: [...new Set(issues.map(issueText))].join(" ").replaceAll("`", "") || undefined,
  };
}
