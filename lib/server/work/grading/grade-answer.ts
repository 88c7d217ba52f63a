import type { gradeAnswer } from "../../../exercises/grade";
import type { Feedback } from "../../../exercises/feedback";
import type { Outcome } from "../../generated/client";
import { inThread } from "../../base/threads";

export type GradingInput = Parameters<typeof gradeAnswer>[0];

export interface GradingResult {
  readonly outcome: Outcome;
  readonly correct: boolean | null;
  readonly score: number | null;
  readonly feedback: Feedback;
}

export function unscored(outcome: "limit" | "staff"): GradingResult {
  return { outcome, correct: null, score: null, feedback: {} };
}

export function resultOf(graded: ReturnType<typeof gradeAnswer>): GradingResult {
  return graded.status === "graded"
    ? { outcome: "graded", ...graded.mark }
    : unscored(graded.status);
}

/** `undefined` as soon as the answer proves to be long work. */
export async function gradeQuickly(input: GradingInput): Promise<GradingResult | undefined> {
  const graded = await inThread("quick", "gradeIfQuick", input);
  return graded && resultOf(graded);
}

export async function gradeSlowly(input: GradingInput): Promise<GradingResult> {
  return resultOf(await inThread("slow", "gradeAnswer", input));
}

/** Both lanes give the same mark. */
export async function gradeInThread(input: GradingInput): Promise<GradingResult> {
  return (await gradeQuickly(input)) ?? gradeSlowly(input);
}
