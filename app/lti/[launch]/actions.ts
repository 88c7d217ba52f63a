"use server";

import { formAction, publicFormAction } from "@/app/_http/form-action";
import { follow, launchInBrowser } from "@/app/_http/launch-cookies";
import { newCourseIn } from "@/app/courses/new/new-course-form";
import type { Actor } from "@/lib/server/accounts/actor";
import { ServiceError } from "@/lib/server/base/service-error";
import type { Choice } from "@/lib/server/lms/launch/admit";
import { enter } from "@/lib/server/lms/launch/enter";
import { tieCourse, type CourseChoice } from "@/lib/server/lms/launch/ties";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

async function enterAs(id: string, choice: Choice): Promise<{ goTo: string }> {
  const launch = await launchInBrowser(id);
  return { goTo: await follow(launch, await enter(launch, choice)) };
}

/** `accountId` is the account that the page named, in case another has signed in since. */
export async function linkAccount(id: string, accountId: string): Promise<FormState> {
  return formAction(async (actor) => {
    if (actor.id === accountId) return enterAs(id, { accountId });
    throw new ServiceError("unauthenticated", "That account is signed out now. Reload this page.");
  });
}

export async function startAfresh(id: string): Promise<FormState> {
  return publicFormAction(() => enterAs(id, "separate"));
}

async function tieTo(actor: Actor, id: string, choice: CourseChoice): Promise<{ goTo: string }> {
  const launch = await launchInBrowser(id);
  return { goTo: await follow(launch, await tieCourse(actor, launch, choice)) };
}

export async function tieNew(id: string, form: FormData): Promise<FormState> {
  return formAction((actor) => tieTo(actor, id, { input: newCourseIn(form) }));
}

export async function tieExisting(id: string, courseId: string): Promise<FormState> {
  return formAction((actor) => tieTo(actor, id, { existing: courseId }));
}

export async function tieCopy(id: string, courseId: string, form: FormData): Promise<FormState> {
  return formAction((actor) =>
    tieTo(actor, id, { copyOf: courseId, input: Object.fromEntries(form) }),
  );
}
