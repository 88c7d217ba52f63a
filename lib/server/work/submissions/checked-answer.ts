import type { Notation } from "../../../automata/notation";
import { isLarge } from "../../../exercises/grade";
import { readAnswer } from "../../../exercises/read-answer";
import { kindNamed } from "../../../exercises/registry";
import { inThread } from "../../base/threads";
import { viewOf } from "../items/question";
import { ServiceError } from "../../base/service-error";

export interface Offer {
  readonly answer: unknown;
  /** Of the question that the student had before them, if the client sent it. */
  readonly fingerprint?: string;
}

/** The form check. What it refuses is never stored, and so costs no attempt. */
export async function checkedAnswer(
  problem: { readonly kind: string; readonly spec: unknown },
  offer: Offer,
  notation: Notation,
): Promise<unknown> {
  const kind = kindNamed(problem.kind);
  const { view, fingerprint } = viewOf(problem, notation);
  if (offer.fingerprint !== undefined && offer.fingerprint !== fingerprint) {
    throw new ServiceError(
      "conflict",
      "This problem has changed since you opened it. Reload the page to see it as it is now; your work is kept.",
    );
  }
  const { answer } = offer;
  const read = isLarge(answer)
    ? await inThread("slow", "checkForm", { ...problem, answer, notation })
    : readAnswer(kind, view, answer, notation);
  if (read.ok) return read.answer;
  throw new ServiceError("invalid", "The answer was not graded, and no attempt was used.", {
    problems: read.defects,
  });
}
