import { LimitError, type Budget } from "../automata/budget";
import type { Machine } from "../automata/machine";
import { minimize } from "../automata/minimize";
import { complement } from "../automata/operations";
import { liveStates } from "../automata/shape";
import { checked } from "../automata/validate";
import { listWords } from "../automata/words";
import type { SpecIssue } from "./contract";
import type { KindName } from "./forms";
import { siteContext } from "./grade";
import { truthsOf, type ClaimsSpec } from "./kinds/claims/spec";
import { keyOf, needsKey, type ConstructSpec } from "./kinds/construct/spec";
import type { WordsSpec } from "./kinds/words/spec";
import { checkProblem, type UncheckedProblem } from "./publish";
import { languageOf } from "./word-questions/language";
import { kindNamed } from "./registry";

const WORDS_SHOWN = 6;

export interface LanguageFacts {
  /** Shortest first. */
  readonly accepted: readonly string[];
  readonly rejected: readonly string[];
  /** Of the complete minimal DFA. */
  readonly minimalStates: number;
  readonly hasDeadState: boolean;
}

/** What an author is told while writing. */
export interface Inspection {
  readonly issues: readonly SpecIssue[];
  /** With variants, of one of them. It is missing while the language cannot be worked out. */
  readonly language?: LanguageFacts;
  /** Of each claim. */
  readonly truths?: readonly boolean[];
  /** A tool that is given what students see would print the answer. */
  readonly convertible: boolean;
}

interface Inspector {
  readonly language: (spec: never, budget: Budget) => Machine | undefined;
  readonly convertible: (spec: never) => boolean;
}

const GIVEN: Inspector = {
  language: ({ given }: { given?: { machine: Machine } }) => given && checked(given.machine),
  convertible: () => false,
};

const METHOD: Inspector = { ...GIVEN, convertible: () => true };

const INSPECTORS: Record<KindName, Inspector> = {
  construct: { language: keyOf, convertible: (spec: ConstructSpec) => !needsKey(spec) },
  "subset-table": METHOD,
  closure: METHOD,
  "epsilon-removal-table": METHOD,
  trace: METHOD,
  "kleene-table": METHOD,
  "state-elimination": METHOD,
  "distinguishing-table": METHOD,
  words: {
    language: languageOf,
    convertible: ({ given, variants }: WordsSpec) => !!given || "states" in (variants ?? {}),
  },
  claims: GIVEN,
  "lower-bound": { language: languageOf, convertible: () => false },
  pumping: GIVEN,
  written: GIVEN,
};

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

  const inspector = INSPECTORS[draft.kind];
  const language = ifPossible(() => {
    const varies = (spec as { variants?: unknown }).variants !== undefined;
    if (varies && issues.length > 0) return undefined;
    const context = siteContext();
    const instance = kind.generate(spec, 0, context)?.spec ?? spec;
    const machine = inspector.language(instance as never, context.budget);
    return machine && factsOf(machine, context.budget);
  });
  const truths =
    draft.kind === "claims"
      ? ifPossible(() => truthsOf(spec as ClaimsSpec, siteContext()))
      : undefined;
  return { issues, language, truths, convertible: inspector.convertible(spec as never) };
}

function factsOf(machine: Machine, budget: Budget): LanguageFacts {
  const minimal = minimize(machine, budget);
  const options = { limit: WORDS_SHOWN, budget };
  return {
    accepted: listWords(minimal, options),
    rejected: listWords(complement(minimal, budget), options),
    minimalStates: minimal.states.length,
    hasDeadState: liveStates(minimal).length < minimal.states.length,
  };
}
