import { LimitError } from "../automata/budget";
import type { LanguageFacts, SpecIssue } from "./contract";
import { siteContext } from "./grade";
import { checkProblem, type UncheckedProblem } from "./publish";
import { kindNamed, type KindName } from "./registry";

/** What an author is told while writing. */
export interface Inspection {
  readonly issues: readonly SpecIssue[];
  /** It is missing while the language cannot be worked out. */
  readonly language?: LanguageFacts;
  /** The language is that of one variant, and others differ. */
  readonly ofOneVariant?: true;
  /** Of each statement that students must judge. */
  readonly truths?: readonly boolean[];
  /** A tool that is given what students see would print the answer. */
  readonly convertible: boolean;
}

export function inspectProblem(draft: UncheckedProblem & { readonly kind: KindName }): Inspection {
  const issues = checkProblem(draft);
  const kind = kindNamed(draft.kind);
  const { success, data: spec } = kind.specSchema.safeParse(draft.spec);
  if (!success) return { issues, convertible: false };

  /** The facts matter most while a check fails, and yet a broken spec may have none. */
  function ifPossible<Fact>(work: () => Fact): Fact | undefined {
    try {
      return work();
    } catch (error) {
      if (issues.length > 0 || error instanceof LimitError) return undefined;
      throw error;
    }
  }

  const { inspection } = kind;
  const varies = (spec as { variants?: unknown }).variants !== undefined;
  const language = ifPossible(() => {
    if (varies && issues.length > 0) return undefined;
    const context = siteContext();
    return inspection.language(kind.generate(spec, 0, context)?.spec ?? spec, context);
  });
  return {
    issues,
    language,
    ...(varies && !inspection.variantsShareLanguage && { ofOneVariant: true }),
    truths: ifPossible(() => inspection.truths?.(spec, siteContext())),
    convertible: inspection.isConvertible(spec),
  };
}
