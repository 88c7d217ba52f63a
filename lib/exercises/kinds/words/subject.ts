// The problem's language, which is regular unless a grammar or a pushdown automaton gives it.
import type { Budget } from "../../../automata/budget";
import type { Machine } from "../../../automata/machine";
import { minimize } from "../../../automata/minimize";
import type { Notation } from "../../../automata/notation";
import { complement, intersection } from "../../../automata/operations";
import { thompson } from "../../../automata/regex/thompson";
import { acceptor } from "../../../automata/run";
import { listWords } from "../../../automata/words";
import { firstWords } from "../../../context-free/comparison/listing";
import { grammarOf, isPda } from "../../../context-free/language";
import { parse } from "../../../context-free/parse";
import {
  acceptorOf,
  contextFreeFacts,
  describedIssues,
  describedKeys,
} from "../../context-free/described";
import { languageIn, type Described } from "../../context-free/described";
import { whyAccepted, whyDerived } from "../../context-free/explain";
import { howFar } from "../../context-free/how-far";
import type { Shown } from "../../context-free/shown";
import {
  isRegularSource,
  shownSource,
  symbolsOfAll,
  type AnySource,
} from "../../context-free/source";
import type { Context, LanguageFacts, SolutionStep, SpecIssue } from "../../contract";
import { parsed } from "../../language/source";
import { pictured } from "../../steps";
import { within } from "../../within";
import { languageFacts, languageKeys } from "../../word-questions/facts";
import { languageIssues, languageOf, languageView, settingOf } from "../../word-questions/language";
import type { LanguageSpec } from "../../word-questions/language";
import { whyMember } from "../../word-questions/membership";
import { LONGEST_WORD } from "../../word-questions/word-text";

type Spec = Omit<LanguageSpec, "given" | "key" | "secondKey"> &
  Partial<Record<"given" | "key" | "secondKey", AnySource>>;
type Reasons = (word: string) => string | undefined;

export interface Subject {
  readonly alphabet: readonly string[];
  /** `more` is asked only about a sound language. */
  issues(context: Context, more: () => SpecIssue[]): SpecIssue[];
  given(notation: Notation): Shown | undefined;
  acceptor(budget: Budget): (word: string) => boolean;
  /** The first words in the language, or outside it. */
  words(inside: boolean, minLength: number, count: number, budget: Budget): string[];
  /** They mention only what the student has seen. */
  reasons(context: Context): Reasons;
  /** For a described language, the key is shown first so that words can be tried on it. */
  working(context: Context): { opening: SolutionStep[]; why: Reasons };
  facts(context: Context): LanguageFacts;
  keys(): string[];
}

const REASON_STEPS = 300_000;

export function subjectOf(spec: Spec): Subject {
  const sources = [spec.given, spec.key, spec.secondKey].filter((source) => source !== undefined);
  if (sources.every(isRegularSource) || spec.variants) return regular(spec as LanguageSpec);
  return contextFree({ ...spec, alphabet: spec.alphabet ?? symbolsOfAll(sources, spec.dialect) });
}

function regular(spec: LanguageSpec): Subject {
  const { given } = spec;
  const reasons = (context: Context): Reasons => {
    const shown = given && ("machine" in given ? "machine" : parsed(given.regex, settingOf(spec)));
    const machine = languageOf(spec, context.budget);
    return (word) => whyMember({ machine, shown }, word, context);
  };
  return {
    alphabet: spec.variants ? (spec.alphabet ?? ["0", "1"]) : settingOf(spec).alphabet,
    issues: (context, more) => languageIssues(spec, context, more),
    given: (notation) => languageView(spec, notation).given,
    acceptor: (budget) => acceptor(languageOf(spec, budget), budget),
    words(inside, minLength, limit, budget) {
      const machine = languageOf(spec, budget);
      const side = atLeast(minLength, inside ? machine : complement(machine, budget), budget);
      return listWords(side, { limit, maxLength: LONGEST_WORD, budget });
    },
    reasons,
    working(context) {
      if (given) return { opening: [], why: reasons(context) };
      const machine = minimize(languageOf(spec, context.budget), context.budget);
      return {
        opening: [pictured("Run each word on a DFA for the language.", machine)],
        why: (word) => whyMember({ machine, shown: "machine" }, word, context),
      };
    },
    facts: (context) => languageFacts(spec, context),
    keys: () => languageKeys(spec),
  };
}

function atLeast(min: number, machine: Machine, budget: Budget): Machine {
  if (min === 0) return machine;
  const body = { kind: "class", symbols: machine.alphabet, any: true } as const;
  const long = thompson({ kind: "repeat", body, min, max: null }, { budget });
  return intersection(machine, long, budget);
}

function contextFree(spec: Described): Subject {
  const explain =
    (isShown: boolean, context: Context): Reasons =>
    (word) =>
      within(context, REASON_STEPS, (budget) => {
        const { notation } = context;
        const language = languageIn(spec, budget);
        if (isShown && isPda(language))
          return whyAccepted(language, word, notation, budget).message;
        const grammar = grammarOf(language, budget);
        if (isShown && grammar === language)
          return whyDerived(grammar, word, "of the language", notation, budget);
        const found = parse(grammar, word, budget);
        return found.accepted ? undefined : howFar(word, found, "of the language", notation);
      });
  return {
    alphabet: spec.alphabet,
    issues(context, more) {
      const issues = describedIssues(spec, context);
      return issues.length > 0 ? issues : more();
    },
    given: (notation) => spec.given && shownSource(spec.given, spec, notation),
    acceptor: (budget) => acceptorOf(languageIn(spec, budget), budget),
    words: (inside, minLength, count, budget) =>
      firstWords(
        languageIn(spec, budget),
        { inside, count, lengths: [minLength, minLength + 40] },
        budget,
      ),
    reasons: (context) => explain(!!spec.given, context),
    working(context) {
      const key = !spec.given && shownSource(spec.key!, spec, context.notation);
      const opening =
        key && "grammar" in key
          ? [{ text: "Try each word on a grammar for the language.", rules: key.grammar }]
          : [];
      return { opening, why: explain(!key || opening.length > 0, context) };
    },
    facts: ({ budget }) => contextFreeFacts(languageIn(spec, budget), budget),
    keys: () => describedKeys(spec),
  };
}
