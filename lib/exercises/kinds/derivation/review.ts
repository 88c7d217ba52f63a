import {
  derivationOf,
  nextVariable,
  type Order,
  type SententialForm,
} from "../../../context-free/derivation";
import type { Grammar } from "../../../context-free/grammar";
import { grammarPrinter } from "../../../context-free/text/print";
import { quote, quoteWord } from "../../../text/wording";
import type { Context } from "../../contract";
import type { Note } from "../../feedback";
import { within } from "../../within";
import { leadsTo, soundRules, stepsOf, treeFrom, type Step } from "./steps";

const ADVICE_STEPS = 500_000;

/** One derivation, as the student wrote it. */
export interface Written {
  readonly grammar: Grammar;
  readonly order: Order;
  readonly forms: readonly SententialForm[];
  readonly steps: readonly Step[];
}

export function writtenAs(
  grammar: Grammar,
  order: Order,
  forms: readonly SententialForm[],
  { budget }: Context,
): Written {
  return { grammar, order, forms, steps: stepsOf(grammar, forms, order, budget) };
}

/** The word at its end, unless a variable is left. */
export function lastWord({ grammar, forms, order }: Written): string | undefined {
  const last = forms.at(-1)!;
  return nextVariable(grammar, last, order) < 0 ? last.join("") : undefined;
}

/** The first thing wrong, as the end of a sentence that begins with its name. */
export function faultOf(
  written: Written,
  word: string | undefined,
  { notation }: Context,
): string | undefined {
  const { grammar, order, forms, steps } = written;
  const print = grammarPrinter(grammar, notation);
  const show = (form: SententialForm): string => quote(print.form(form));
  const at = soundRules(steps).length;
  const step = steps[at];
  if (step) {
    const fault =
      step.rule === undefined
        ? "is not one use of one rule"
        : `does not replace the ${order} variable`;
    return `goes wrong at step ${at + 1}: ${show(step.from)} ⇒ ${show(step.to)} ${fault}.`;
  }
  const end = lastWord(written);
  if (end === undefined) return `is not finished: ${show(forms.at(-1)!)} still has a variable.`;
  if (word === undefined || end === word) return undefined;
  return `ends in ${quoteWord(end, notation)}, not in ${quoteWord(word, notation)}.`;
}

/** Why it fails, and the step that would be right at the last point from which it can be saved. */
export function adviceOn(
  written: Written,
  word: string,
  context: Context,
): { diagnosis: Note[]; repair: Note[] } {
  const { grammar, order, forms, steps } = written;
  const print = grammarPrinter(grammar, context.notation);
  const show = (form: SententialForm): string => quote(print.form(form));
  const note = (code: string, message: string): Note => ({ code, message });
  const advice = within(context, ADVICE_STEPS, (budget) => {
    const sound = soundRules(steps).length;
    const trees = forms.slice(0, sound + 1).map((form) => treeFrom(grammar, form, word, budget));
    const last = trees.findLastIndex((tree) => tree !== undefined);
    const diagnosis: Note[] = [];
    if (last >= 0 && last < sound) {
      const message = `Step ${last + 1} follows a rule, but ${show(forms[last + 1]!)} can no longer become ${quoteWord(word, context.notation)}.`;
      diagnosis.push(note("dead-end", message));
    }
    const step = steps[sound];
    const turn = step?.from[nextVariable(grammar, step.from, order)];
    if (step?.rule !== undefined) {
      const message = `Step ${sound + 1} uses ${quote(print.rule(grammar.rules[step.rule]!))}, but it is the turn of the ${order} variable, which is ${quote(print.symbol(turn!))}.`;
      diagnosis.push(note("wrong-order", message));
    } else if (step && show(step.from) === show(step.to)) {
      diagnosis.push(note("no-change", `Step ${sound + 1} changes nothing. Leave it out.`));
    } else if (step) {
      diagnosis.push(
        leadsTo(grammar, step, budget)
          ? note(
              "several-steps",
              `Step ${sound + 1} uses several rules at once. Replace one variable at a time.`,
            )
          : note(
              "no-such-rule",
              `No rules lead from ${show(step.from)} to ${show(step.to)}. A step replaces one variable by one of its right sides, and copies the rest.`,
            ),
      );
    }
    const next = last >= 0 ? derivationOf(trees[last]!, order, budget).forms[2] : undefined;
    const repair = next
      ? [note("next-step", `After ${show(forms[last]!)}, go on with ${show(next)}.`)]
      : [];
    return { diagnosis, repair };
  });
  return advice ?? { diagnosis: [], repair: [] };
}
