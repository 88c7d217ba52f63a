import { DEFAULT_NOTATION } from "../../../automata/notation";
import type { Solution } from "../../../exercises/contract";
import { fillStatement } from "../../../exercises/statement";
import { inThread } from "../../base/threads";
import { hasVariants } from "../items/instance";
import { poseQuestion, type Question } from "../items/question";
import {
  listByTopic,
  type BuiltInProblem,
  type ProblemListing,
  type Topic,
} from "../../problems/library";
import { countUse, type Rate } from "../../base/rate-limit";
import { found } from "../../base/service-error";
import type { Offer } from "../submissions/checked-answer";
import type { Verdict } from "../submissions/report";
import { openProblems } from "./open-problems";
import { unstoredVerdict } from "./unstored-verdict";

const notation = DEFAULT_NOTATION;

/** Roomy, since a whole campus may share one address. */
const PRACTICE_RATE: Rate = {
  name: "practice",
  times: 120,
  seconds: 60,
  message: "Too many practice answers came from your network.",
};

/** Nothing is stored, so the seed in the page's address is what names a variant. */
export interface PracticeChoice {
  readonly slug: string;
  readonly seed: number;
}

export interface PracticeQuestion extends Question {
  readonly hasVariants: boolean;
  readonly next?: Pick<ProblemListing, "slug" | "title">;
}

async function choose(
  { slug, seed }: PracticeChoice,
  open: readonly BuiltInProblem[],
): Promise<BuiltInProblem> {
  const problem = found(
    open.find((candidate) => candidate.slug === slug),
    "practice problem",
  );
  const { kind, spec } = problem;
  const variant =
    hasVariants(problem) && (await inThread("quick", "generate", { kind, spec, notation, seed }));
  if (!variant) return problem;
  const statement = fillStatement(problem.statement, variant.parameters);
  return { ...problem, statement, spec: variant.spec };
}

export async function listPractice(): Promise<Topic<ProblemListing>[]> {
  return listByTopic(await openProblems());
}

export async function getPractice(choice: PracticeChoice): Promise<PracticeQuestion> {
  const open = await openProblems();
  const question = await poseQuestion(await choose(choice, open), notation);
  const [listed, next] = open.slice(open.findIndex(({ slug }) => slug === choice.slug));
  return {
    ...question,
    hasVariants: listed !== undefined && hasVariants(listed),
    next: next && { slug: next.slug, title: next.title },
  };
}

/** `visitor` is who the rate limit counts: an account, or else a network address. */
export async function gradePractice(
  visitor: string,
  choice: PracticeChoice,
  offer: Offer,
): Promise<Verdict> {
  await countUse(PRACTICE_RATE, visitor);
  return unstoredVerdict(await choose(choice, await openProblems()), offer, notation);
}

export async function solvePractice(
  visitor: string,
  choice: PracticeChoice,
): Promise<Solution<unknown>> {
  await countUse(PRACTICE_RATE, visitor);
  const { kind, spec } = await choose(choice, await openProblems());
  return inThread("slow", "solve", { kind, spec, notation });
}
