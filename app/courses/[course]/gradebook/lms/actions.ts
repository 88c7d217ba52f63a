"use server";

import { formAction } from "@/app/_http/form-action";
import { sendAgain } from "@/lib/server/lms/grades/sending-status";
import { untieCourse } from "@/lib/server/lms/launch/ties";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

export async function resend(
  courseId: string,
  what: { tieId: string; assignmentId?: string },
): Promise<FormState> {
  return formAction(async (actor) => {
    await sendAgain(actor, courseId, what);
    return { done: "Queued." };
  });
}

export async function untie(courseId: string, tieId: string): Promise<FormState> {
  return formAction(async (actor) => {
    await untieCourse(actor, courseId, tieId);
    return { done: "Disconnected." };
  });
}
