"use server";

import { formAction, textIn } from "@/app/_http/form-action";
import { joinGroup, leaveGroup, startGroup } from "@/lib/server/assignments/groups/own-group";
import {
  copyGroups,
  dealStudents,
  importGroups,
  moveStudents,
  type GroupsTarget,
} from "@/lib/server/assignments/groups/staff-groups";
import { counted } from "@/lib/text/wording";
import type { FormState } from "@/lib/ui/primitives/forms/action-form";

const STAY = { done: "" };
const placed = (count: number): { done: string } => ({
  done: `${counted(count, "student")} moved.`,
});

export async function move(target: GroupsTarget, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    await moveStudents(actor, target, {
      memberIds: form.getAll("memberId"),
      group: form.get("group"),
      withEarlierWork: form.has("withEarlierWork"),
      seen: form.get("seen"),
    });
    return STAY;
  });
}

export async function deal(target: GroupsTarget): Promise<FormState> {
  return formAction((actor) => dealStudents(actor, target).then(placed));
}

export async function copy(target: GroupsTarget, form: FormData): Promise<FormState> {
  return formAction((actor) => copyGroups(actor, target, textIn(form, "from") ?? "").then(placed));
}

export async function upload(target: GroupsTarget, form: FormData): Promise<FormState> {
  return formAction(async (actor) => {
    const bytes = await new Blob([form.get("file") ?? ""]).arrayBuffer();
    return placed(await importGroups(actor, target, new Uint8Array(bytes)));
  });
}

export async function start(target: GroupsTarget): Promise<FormState> {
  return formAction((actor) => startGroup(actor, target).then(() => STAY));
}

export async function join(target: GroupsTarget, form: FormData): Promise<FormState> {
  return formAction((actor) =>
    joinGroup(actor, target, textIn(form, "code") ?? "").then(() => STAY),
  );
}

export async function leave(target: GroupsTarget): Promise<FormState> {
  return formAction((actor) => leaveGroup(actor, target).then(() => STAY));
}
