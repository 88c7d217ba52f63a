import type { Context, Mark } from "../../contract";
import type { CellMark, Note } from "../../feedback";
import { balancedScore, balancedScoring, onlyAbout } from "../../word-questions/balanced-score";
import { requireInstance } from "../../variants/template";
import { wordIn } from "../../word-questions/word-text";
import { counted, quoteWord } from "../../../text/wording";
import type { Claim, Scope } from "./claim";
import { claimCell, counterexampleCell, lettersIn, stateIn } from "./form";
import type { ClaimsAnswer, Refutation, Reply } from "./form";
import { judge, refutes, type Judgement } from "./judge";
import { claimsOf, refutationOf, scopeOf, type ClaimsSpec } from "./spec";

const SCORING = `${balancedScoring("true claims", "false claims")} Rightly calling an equality or an inclusion false, but without a counterexample that works, is half a mistake.`;
const MOST_DIAGNOSES = 5;

interface Fault {
  readonly mistake: number;
  readonly blank?: boolean;
  readonly cell: string;
  readonly summary: () => string;
  readonly witness?: string;
  readonly diagnosis?: () => Omit<Note, "cell">;
  readonly repair: string;
}

interface Verdict {
  readonly truth: boolean;
  readonly cells: readonly CellMark[];
  readonly fault?: Fault;
}

export function gradeClaims(spec: ClaimsSpec, answer: ClaimsAnswer, context: Context): Mark {
  requireInstance(spec);
  const scope = scopeOf(spec);
  const verdicts = claimsOf(spec, scope).map((claim, row) =>
    verdictOn(claim, row, answer.claims[row] ?? { choice: null }, scope, context),
  );
  const cells = verdicts.flatMap((verdict) => verdict.cells);
  const faults = verdicts.flatMap(({ fault }) => fault ?? []);
  const first = faults.find(({ blank }) => !blank) ?? faults[0];
  if (!first) return { correct: true, score: 1, feedback: { scoring: SCORING, cells } };
  const diagnosis = faults
    .filter((fault) => fault.diagnosis)
    .slice(0, MOST_DIAGNOSES)
    .map((fault) => ({ ...fault.diagnosis!(), cell: fault.cell }));
  const others = faults.length - 1;
  const more = others > 0 ? ` Look again at ${counted(others, "other claim")} too.` : "";
  return {
    correct: false,
    score: balancedScore(
      verdicts.map(({ truth, fault }) => ({ truth, mistake: fault?.mistake ?? 0 })),
    ),
    feedback: {
      scoring: SCORING,
      summary: first.summary() + more,
      ...(first.witness !== undefined && { witness: first.witness }),
      cells,
      diagnosis,
      sparing: onlyAbout(first.cell, cells, diagnosis),
      repair: faults.map(({ cell, repair }) => ({ code: "cell-value", cell, message: repair })),
    },
  };
}

function verdictOn(
  claim: Claim,
  row: number,
  reply: Reply,
  scope: Scope,
  context: Context,
): Verdict {
  const judgement = judge(claim, scope, context);
  const { truth, counterexample, hint } = judgement;
  const name = `Claim ${row + 1}`;
  const cell = claimCell(row);
  const shownBy =
    counterexample === undefined ? "" : `, as ${quoteWord(counterexample, context.notation)} shows`;
  const repair = `${name} is ${truth}${shownBy}.`;
  if (reply.choice === null) {
    const summary = (): string => `${name} is not answered yet.`;
    const fault = { mistake: 1, blank: true, cell, summary, repair };
    return { truth, cells: [{ cell, mark: "wrong" }], fault };
  }
  const tried = triedOn(claim, reply, refutationOf(claim, scope), judgement, context);
  if (reply.choice !== truth) {
    const evidence = (): string | undefined => (hint ? judgement.reason() : tried?.failure);
    const fault: Fault = {
      mistake: 1,
      cell,
      summary: () => `${name} is ${truth}. ${evidence() ?? ""}`.trim(),
      witness: claim.sort === "languages" ? counterexample : undefined,
      diagnosis: () => ({
        code: `claim-is-${truth}`,
        message: `${name}: ${hint ?? judgement.reason()}`,
      }),
      repair,
    };
    return { truth, cells: [{ cell, mark: "wrong" }], fault };
  }
  if (counterexample === undefined) return { truth, cells: [{ cell, mark: "right" }] };

  const field = counterexampleCell(row).cell;
  const works = tried !== undefined && tried.failure === undefined;
  const cells: CellMark[] = [
    { cell, mark: "right" },
    { cell: field, mark: works ? "right" : "wrong" },
  ];
  if (works) return { truth, cells };
  const fault: Fault = {
    mistake: 1 / 2,
    cell: field,
    summary: () =>
      tried
        ? `${name} is false, as you say, but your counterexample does not show it. ${tried.failure}`
        : `${name} is false, as you say, but it still needs a counterexample.`,
    diagnosis: () => ({ code: "no-counterexample", message: `${name}: ${hint}` }),
    repair,
  };
  return { truth, cells, fault };
}

/** The student's counterexample, if there is one, with the reason why it fails, if it does. */
function triedOn(
  claim: Claim,
  reply: Reply,
  refutation: Refutation | undefined,
  { sidesOf }: Judgement,
  { notation }: Context,
): { failure?: string } | undefined {
  if (reply.choice || !refutation || !sidesOf || !("relation" in claim)) return undefined;
  const element =
    "states" in refutation
      ? stateIn(reply.counterexample, refutation.states)
      : wordIn(lettersIn(reply, refutation.variables), refutation.alphabet);
  if (element === undefined) return undefined;
  const [left, right] = sidesOf(element);
  if (refutes(claim.relation, [left, right])) return {};
  const where = left
    ? "is in both sides"
    : right
      ? "is in the right side only, which an inclusion allows"
      : "is in neither side";
  return { failure: `${quoteWord(element, notation)} ${where}.` };
}
