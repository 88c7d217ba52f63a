import { isDeepStrictEqual } from "node:util";
import type { Revision, Submission, Variant } from "../../generated/client";
import { resultOf, type GradingResult } from "../../work/grading/grade-answer";
import { inThread } from "../../base/threads";
import { hasVariants } from "../../work/items/instance";
import { viewOf } from "../../work/items/question";
import { notationSchema } from "../../base/stored-json";

type Answered = Submission & { readonly variant: Variant | null };

/**
 * Grades a stored answer by another revision, in the background, where it delays no live answer.
 * `undefined` when that revision would have set this student a different variant.
 */
export async function gradeAgain(
  { answer, variant, ...stored }: Answered,
  revision: Revision,
): Promise<GradingResult | undefined> {
  const notation = notationSchema.parse(stored.notation);
  const { kind } = revision;
  if (hasVariants(revision) !== (variant !== null)) return undefined;
  let spec: unknown = revision.spec;
  if (variant) {
    const again = await inThread("background", "generate", {
      kind,
      spec,
      notation,
      seed: variant.seed,
    });
    const asked = (spec: unknown): string => viewOf({ kind, spec }, notation).fingerprint;
    const isSame =
      again &&
      isDeepStrictEqual(again.parameters, variant.parameters) &&
      asked(again.spec) === asked(variant.spec);
    if (!isSame) return undefined;
    spec = again.spec;
  }
  return resultOf(await inThread("background", "gradeAnswer", { kind, spec, answer, notation }));
}
