import type { Budget } from "../../../automata/budget";
import { counted, quote, quoteWord } from "../../../text/wording";
import { tapeCount } from "../../../turing/machine";
import { lengthOf } from "../../../turing/test-words";
import type { Context, SpecIssue } from "../../contract";
import { sourceIssues } from "../../language/source";
import { Tester } from "./faults";
import { KeyError, keyIssues, oracleOf, type Wanted } from "./key";
import { pairOf, spelled, type TuringSpec } from "./spec";
import { inputsOf, keyBudget, suiteOf } from "./suite";

type Path = SpecIssue["path"];

/** A word that the author wrote, and what they say it comes to. */
interface Claim {
  readonly path: Path;
  readonly word: string | undefined;
  readonly wanted?: Wanted;
}

export function checkTuring(spec: TuringSpec, context: Context): SpecIssue[] {
  if (spec.alphabet.length === 0)
    return [{ path: ["alphabet"], message: "Give the input symbols." }];
  const claims = claimsOf(spec);
  const issues = [...formIssues(spec), ...claims.flatMap((claim) => wordIssues(claim, spec))];
  if (issues.length > 0) return issues;
  return blaming(["key"], () => meaningIssues(spec, claims, context));
}

function blaming(path: Path, check: () => SpecIssue[]): SpecIssue[] {
  try {
    return check();
  } catch (error) {
    if (error instanceof KeyError) return [{ path, message: error.message }];
    throw error;
  }
}

function formIssues(spec: TuringSpec): SpecIssue[] {
  const { task, inputs, output, examples } = spec;
  const issues = (["key", "secondKey", "given"] as const).flatMap((field) =>
    spec[field] ? keyIssues(spec[field], spec, [field]) : [],
  );
  const add = (message: string, ...path: Path): void => void issues.push({ path, message });
  if (spec.given && tapeCount(spec.given.turing) > spec.tapes) {
    add(
      `The machine has more than the ${counted(spec.tapes, "tape")} that students may use.`,
      "given",
    );
  }
  if (task === "decide") {
    if (inputs !== undefined) add("A machine that decides is run on all words.", "inputs");
    if (output) add("Only a function has an output.", "output");
    if (examples.outputs.length > 0) add("Only a function has outputs.", "examples", "outputs");
    return issues;
  }
  if (examples.accept.length + examples.reject.length > 0) {
    add("The examples of a function are its outputs, such as `011 -> 100`.", "examples");
  }
  if (inputs !== undefined) {
    for (const { message } of sourceIssues({ regex: inputs }, spec, [])) add(message, "inputs");
  }
  return issues;
}

function claimsOf(spec: TuringSpec): Claim[] {
  const claims = (texts: readonly string[], path: Path, wanted?: boolean): Claim[] =>
    texts.map((text, i) => ({ path: [...path, i], word: spelled(text, spec), wanted }));
  return [
    ...claims(spec.examples.accept, ["examples", "accept"], true),
    ...claims(spec.examples.reject, ["examples", "reject"], false),
    ...spec.examples.outputs.map((text, i) => {
      const [word, wanted] = pairOf(text, spec) ?? [];
      return { path: ["examples", "outputs", i], word, wanted };
    }),
    ...claims(spec.longWords, ["longWords"]),
  ];
}

function wordIssues({ path, word }: Claim, { alphabet, longest }: TuringSpec): SpecIssue[] {
  if (word === undefined)
    return [{ path, message: "Write an input and its output as `011 -> 100`." }];
  const foreign = [...word].find((symbol) => !alphabet.includes(symbol));
  if (foreign) return [{ path, message: `${quote(foreign)} is not in the alphabet.` }];
  if (lengthOf(word) <= longest) return [];
  return [
    { path, message: `This word is longer than the longest test, which has ${longest} symbols.` },
  ];
}

function meaningIssues(
  spec: TuringSpec,
  claims: readonly Claim[],
  { budget, notation }: Context,
): SpecIssue[] {
  const { cases } = suiteOf(spec);
  const does = (word: string, wanted: Wanted): string =>
    typeof wanted === "string"
      ? `turns ${quoteWord(word, notation)} into ${quoteWord(wanted, notation)}`
      : `${wanted ? "accepts" : "rejects"} ${quoteWord(word, notation)}`;
  const [isInput, oracle] = [inputsOf(spec, budget), oracleOf(spec.key, spec, budget)];
  const issues = claims.flatMap(({ path, word = "", wanted }): SpecIssue[] => {
    if (!isInput(word)) return [{ path, message: `${quoteWord(word, notation)} is not an input.` }];
    const truth = oracle(word);
    return (wanted ?? truth) === truth ? [] : [{ path, message: `The key ${does(word, truth)}.` }];
  });
  if (new Set(cases.map(({ wanted }) => wanted)).size < (spec.task === "decide" ? 2 : 1)) {
    const message =
      "All the tested words come to the same, or none is an input. Check the key, or add long words that show the difference.";
    issues.push({ path: ["key"], message });
  }
  const { secondKey } = spec;
  if (secondKey) {
    issues.push(
      ...blaming(["secondKey"], () => {
        const second = oracleOf(secondKey, spec, keyBudget());
        const odd = cases.find(({ word, wanted }) => second(word) !== wanted);
        if (!odd) return [];
        const message = `The key ${does(odd.word, odd.wanted)}, but the second key ${does(odd.word, second(odd.word))}.`;
        return [{ path: ["secondKey"], message }];
      }),
    );
  }
  return [...issues, ...givenIssues(spec, budget)];
}

function givenIssues(spec: TuringSpec, budget: Budget): SpecIssue[] {
  if (!spec.given) return [];
  const { cases } = suiteOf(spec);
  if (new Tester(spec.given.turing, spec).firstFailure(cases, budget)) return [];
  return [
    { path: ["given"], message: "This machine passes every test, so there is nothing to repair." },
  ];
}
