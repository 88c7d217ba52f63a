"use server";

import { formAction, textIn } from "@/app/_http/form-action";
import { oneTimeLink } from "@/app/_http/one-time-link";
import { counted } from "@/lib/text/wording";
import { mailPersonalLink, mailPersonalLinks } from "@/lib/server/courses/people/mail-requests";
import { setJoinLink } from "@/lib/server/courses/people/join-link";
import { addMember, setDropped, updateMember } from "@/lib/server/courses/people/members";
import { mergeMembers, mergePairs } from "@/lib/server/courses/people/merge";
import { movePlace } from "@/lib/server/courses/people/move-place";
import { personalLink, personalLinksCsv } from "@/lib/server/courses/people/personal-links";
import { coursesPage } from "@/lib/text/addresses";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function add(courseId: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const { id } = await addMember(actor, courseId, Object.fromEntries(form));
    const secret = oneTimeLink(await personalLink(actor, courseId, id));
    return { done: "Added. They join the course with this personal link.", secret };
  });
}

export async function edit(courseId: string, memberId: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const { accountId, role } = await updateMember(
      actor,
      courseId,
      memberId,
      Object.fromEntries(form),
    );
    return accountId === actor.id && role === "student"
      ? { goTo: coursesPage() }
      : { done: "Saved." };
  });
}

export async function drop(
  courseId: string,
  dropped: boolean,
  memberId: string,
): Promise<FormState> {
  return formAction(async (actor) => {
    const { accountId, name } = await setDropped(actor, courseId, memberId, dropped);
    if (accountId === actor.id) return { goTo: coursesPage() };
    return { done: `${name} ${dropped ? "was dropped" : "is back"}.` };
  });
}

export async function merge(
  courseId: string,
  memberId: string,
  form: FormData,
): Promise<FormState> {
  return formAction(async (actor) => {
    await mergeMembers(actor, courseId, memberId, textIn(form, "listedId") ?? "");
    return { done: "Merged, with all the work of both." };
  });
}

export async function mergeTicked(courseId: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const pairs = form.getAll("pair").map((pair) => {
      const [joinedId = "", listedId = ""] = typeof pair === "string" ? pair.split(" ") : [];
      return [joinedId, listedId] as const;
    });
    const refusals = await mergePairs(actor, courseId, pairs);
    const merged = `Merged ${counted(pairs.length - refusals.length, "student")}.`;
    if (refusals.length === 0) return { done: merged };
    return {
      refusal: `${merged} The others are still listed. ${[...new Set(refusals)].join(" ")}`,
    };
  });
}

export async function move(courseId: string, memberId: string, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const link = await movePlace(actor, courseId, memberId, textIn(form, "joinedId"));
    if (!link) return { done: "Moved, with all the work of both." };
    return {
      done: "The old account is unlinked. Give this link to them alone.",
      secret: oneTimeLink(link),
    };
  });
}

export async function link(courseId: string, memberId: string): Promise<FormState> {
  return formAction(async (actor) => ({
    done: "Give this link to them alone.",
    secret: oneTimeLink(await personalLink(actor, courseId, memberId)),
  }));
}

export async function allLinks(courseId: string): Promise<FormState> {
  return formAction(async (actor) => ({
    done: "Downloaded.",
    secret: { label: "personal-links.csv", value: await personalLinksCsv(actor, courseId) },
  }));
}

export async function mail(courseId: string, memberId: string): Promise<FormState> {
  return formAction(async (actor) => {
    const { state } = await mailPersonalLink(actor, courseId, memberId);
    return { done: state === "sent" ? "The mail was sent." : "The mail is waiting to go." };
  });
}

export async function mailAll(courseId: string): Promise<FormState> {
  return formAction(async (actor) => ({
    done: `Sending ${counted(await mailPersonalLinks(actor, courseId), "mail")}.`,
  }));
}

export async function joinLink(courseId: string, on: boolean): Promise<FormState> {
  return formAction(async (actor) => {
    await setJoinLink(actor, courseId, on);
    return { done: on ? "This link is new." : "The link is off." };
  });
}
