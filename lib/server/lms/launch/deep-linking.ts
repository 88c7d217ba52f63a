import { randomUUID } from "node:crypto";
import type { Actor } from "../../accounts/actor";
import { db } from "../../base/db";
import { found, ServiceError } from "../../base/service-error";
import { pointsOf, WITH_ITEMS } from "../../courses/people/class-list";
import { placeIn } from "../../courses/place";
import { CLAIM, VERSION } from "../platform/names";
import { signAsTool } from "../platform/tool-keys";
import { toolAddresses } from "../registration/tool-configuration";
import { tieOf } from "./enter";
import { closeLaunch, type Launch } from "./receive";
import { requireOwnLaunch } from "./ties";

export interface Linkable {
  readonly id: string;
  readonly title: string;
  readonly published: boolean;
  /** 0 for one that gets no column, such as practice. */
  readonly points: number;
  readonly opensAt?: string;
  readonly dueAt?: string;
  readonly hasColumn: boolean;
}

export async function linkableAssignments(actor: Actor, launch: Launch): Promise<Linkable[]> {
  requireOwnLaunch(actor, launch);
  const tie = found(await tieOf(launch), "course");
  await placeIn(actor, tie.courseId, "manage");
  const assignments = await db().assignment.findMany({
    where: { courseId: tie.courseId },
    include: { ...WITH_ITEMS, ltiColumns: { where: { tieId: tie.id } } },
    orderBy: { position: "asc" },
  });
  return assignments.map((assignment) => ({
    id: assignment.id,
    title: assignment.title,
    published: assignment.published,
    points: assignment.isPractice ? 0 : pointsOf(assignment),
    opensAt: assignment.opensAt?.toISOString(),
    dueAt: assignment.dueAt?.toISOString(),
    hasColumn: assignment.ltiColumns.length > 0,
  }));
}

/** It names no closing time, or the LMS would shut out a student who has an extension here. */
function contentItem({ id, title, points, opensAt, dueAt }: Linkable, columns: boolean): object {
  const lineItem = { label: title, scoreMaximum: points, resourceId: id };
  return {
    type: "ltiResourceLink",
    title,
    url: toolAddresses().launch,
    custom: { statecraft_assignment: id },
    window: { targetName: "_blank" },
    lineItem: columns && points > 0 ? lineItem : undefined,
    available: opensAt && { startDateTime: opensAt },
    submission: dueAt && { endDateTime: dueAt },
  };
}

/** The signed answer to a request for links, and where the browser has to post it. */
export async function answerWithLinks(
  actor: Actor,
  launch: Launch,
  ids: readonly string[],
): Promise<{ returnUrl: string; jwt: string }> {
  const { returnUrl, several, columns, data } = found(launch.linking, "request for links");
  const offered = await linkableAssignments(actor, launch);
  const chosen = offered.filter(({ id }) => ids.includes(id));
  if (chosen.length < new Set(ids).size) found(null, "assignment");
  if (chosen.length > 1 && !several) {
    throw new ServiceError("invalid", "The LMS takes only one link here.");
  }
  const { platformId, contextId } = launch;
  const { platform } = await db().ltiCourse.update({
    where: { platformId_contextId: { platformId, contextId } },
    // There are new columns to ask for.
    data: { askedAt: null, compareAt: new Date(Date.now() + 60_000) },
    include: { platform: true },
  });
  const jwt = await signAsTool({
    iss: platform.clientId,
    aud: platform.issuer,
    nonce: randomUUID(),
    [CLAIM.version]: VERSION,
    [CLAIM.messageType]: "LtiDeepLinkingResponse",
    [CLAIM.deployment]: launch.deployment,
    [CLAIM.linkingItems]: chosen.map((assignment) => contentItem(assignment, columns)),
    [CLAIM.linkingData]: data === null ? undefined : (JSON.parse(data) as unknown),
  });
  await closeLaunch(launch);
  return { returnUrl, jwt };
}
