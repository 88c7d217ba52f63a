import type { Notation } from "../../../automata/notation";
import type { Solution } from "../../../exercises/contract";
import { fillStatement } from "../../../exercises/statement";
import type { Actor } from "../../accounts/actor";
import { placeIn } from "../../courses/place";
import { db } from "../../base/db";
import { inThread } from "../../base/threads";
import { hasVariants } from "../items/instance";
import { poseQuestion, type Question } from "../items/question";
import { checkedContent } from "../../problems/problem-input";
import type { Content } from "../../problems/store-problem";
import { countUse } from "../../base/rate-limit";
import { found } from "../../base/service-error";
import { notationSchema } from "../../base/stored-json";
import type { Offer } from "../submissions/checked-answer";
import type { Verdict } from "../submissions/report";
import { AUTHORING_RATE } from "../../problems/inspect-work";
import { problemAt } from "../../problems/problem-at";
import { loadWork, ownKey } from "../../problems/problem-drafts";
import { unstoredVerdict } from "./unstored-verdict";

/** A problem that staff try as a student would. Nothing of it is stored. */
export interface Trial {
  /** As for `problemAt`, or `draft:ID` for the actor's own draft. */
  readonly address: string;
  readonly seed: number;
}

export interface TrialQuestion extends Question {
  readonly hasVariants: boolean;
}

async function contentAt(actor: Actor, courseId: string, address: string): Promise<Content> {
  if (!address.startsWith("draft:")) return problemAt(db(), courseId, address);
  const key = await ownKey(actor, courseId, address.slice("draft:".length));
  return checkedContent(found(await loadWork(db(), key), "draft").answer.problem);
}

async function instanceFor(
  actor: Actor,
  courseId: string,
  { address, seed }: Trial,
): Promise<Content & { notation: Notation; varies: boolean }> {
  const { course } = await placeIn(actor, courseId, "review");
  await countUse(AUTHORING_RATE, actor.id);
  const notation = notationSchema.parse(course.notation);
  const { kind, spec, title, statement } = await contentAt(actor, course.id, address);
  const varies = hasVariants({ kind, spec });
  const variant = varies
    ? await inThread("quick", "generate", { kind, spec, notation, seed })
    : undefined;
  const texts = { title, statement: fillStatement(statement, variant?.parameters ?? {}) };
  return { ...texts, kind, spec: variant?.spec ?? spec, notation, varies };
}

export async function getTrial(
  actor: Actor,
  courseId: string,
  trial: Trial,
): Promise<TrialQuestion> {
  const instance = await instanceFor(actor, courseId, trial);
  return { ...(await poseQuestion(instance, instance.notation)), hasVariants: instance.varies };
}

export async function gradeTrial(
  actor: Actor,
  courseId: string,
  trial: Trial,
  offer: Offer,
): Promise<Verdict> {
  const instance = await instanceFor(actor, courseId, trial);
  return unstoredVerdict(instance, offer, instance.notation);
}

export async function solveTrial(
  actor: Actor,
  courseId: string,
  trial: Trial,
): Promise<Solution<unknown>> {
  const { kind, spec, notation } = await instanceFor(actor, courseId, trial);
  return inThread("slow", "solve", { kind, spec, notation });
}
