import type { Notation } from "../../../automata/notation";
import { chosenAccidents } from "../../accidents/typed";
import type { Kind } from "../../contract";
import { requireInstance } from "../../variants/template";
import { wordsInstruction, writeWord } from "../../word-questions/word-text";
import { listed, quote } from "../../../text/wording";
import { jsonAnswerFile } from "../../json-answer-file";
import { givenFacts, givenKeys } from "../../language/given-machine";
import type { Claim, Scope } from "./claim";
import { claimsForm, type ClaimsAnswer, type ClaimsView, type Reply } from "./form";
import { gradeClaims } from "./grade";
import { judge } from "./judge";
import { showClaim } from "./show";
import {
  checkClaims,
  claimsOf,
  generateClaims,
  refutationOf,
  scopeOf,
  specSchema,
  truthsOf,
} from "./spec";
import type { ClaimsSpec } from "./spec";
import { starter } from "./starters";

/** The student says which claims are true, and refutes the false equalities and inclusions. */
export const claimsKind: Kind<ClaimsSpec, ClaimsView, ClaimsAnswer> = {
  ...claimsForm,
  label: starter.label,
  starters: [starter],
  inspection: {
    isConvertible: () => false,
    language: givenFacts,
    variantsShareLanguage: true,
    truths: truthsOf,
  },
  languageKeys: givenKeys,
  grouping: "identical",
  accidents: chosenAccidents,
  isGuessable: () => true,
  answerFile: jsonAnswerFile,
  specSchema,
  checkSpec: checkClaims,
  generate: generateClaims,
  grade: gradeClaims,

  view(spec, notation) {
    requireInstance(spec);
    const scope = scopeOf(spec);
    const claims = claimsOf(spec, scope);
    return {
      task: "Say whether each claim is true or false.",
      instructions: instructionsFor(claims, scope, notation),
      ...(scope.machine && { given: { machine: scope.machine } }),
      claims: claims.map((claim) => {
        const refutation = refutationOf(claim, scope);
        return { text: showClaim(claim, scope, notation), ...(refutation && { refutation }) };
      }),
    };
  },

  solve(spec, context) {
    requireInstance(spec);
    const { notation } = context;
    const scope = scopeOf(spec);
    const solved = claimsOf(spec, scope).map((claim, row) => {
      const { truth, counterexample, reason } = judge(claim, scope, context);
      const entry = spec.claims[row]!;
      const why = typeof entry === "string" ? "" : ` ${entry.why.trim()}`;
      const reply: Reply = {
        choice: truth,
        ...(counterexample !== undefined && {
          counterexample: writeWord(counterexample, scope.alphabet, notation),
        }),
      };
      const text = `${quote(showClaim(claim, scope, notation))} is ${truth}. ${reason()}${why}`;
      return { reply, text };
    });
    return {
      answer: { claims: solved.map(({ reply }) => reply) },
      steps: solved.map(({ text }) => ({ text })),
    };
  },
};

function instructionsFor(claims: readonly Claim[], scope: Scope, notation: Notation): string[] {
  const sign = notation.emptyWord;
  const compared = claims.filter((claim) => claim.sort === "languages");
  const variables = scope.variables.filter((name) =>
    compared.some((claim) => claim.variables.includes(name)),
  );
  const terms = claims.flatMap((claim) =>
    claim.sort === "sets" ? [claim.left, claim.right] : claim.sort === "state" ? [claim.set] : [],
  );
  const uses = (name: string): boolean => terms.some(({ of }) => of === name);
  return [
    "Answer every claim: a blank counts as a mistake.",
    claims.some((claim) => "relation" in claim) &&
      "A false `=` or `⊆` needs a counterexample: something in just one side, which for `⊆` is the left.",
    variables.length > 0 &&
      `${listed(variables.map(quote))} can be any language, and a claim is true only if it holds for all of them. For a counterexample, read each variable as a letter, and give a word of those letters or ${quote(sign)}.`,
    scope.alphabet.length > 0 &&
      compared.some((claim) => claim.variables.length === 0) &&
      wordsInstruction(scope.alphabet, notation),
    scope.machine && "`M` is the machine above, and `L(M)` is its language.",
    uses("closure") && `\`closure(q)\` is the ${sign}-closure of \`q\`.`,
    uses("move") &&
      "`δ(q, a)` is the set of states that one move on `a` leads to, with no closure.",
    uses("run") &&
      `\`δ*(q, w)\` is the set of states that reading \`w\` from \`q\` can end in, with any ${sign}-moves on the way.`,
  ].filter((line) => typeof line === "string");
}
