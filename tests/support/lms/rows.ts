import { db } from "@/lib/server/base/db";

const NEVER = new Date("2999-01-01T00:00:00Z");

/** A row in each table of LTI. The tie is paused, so no worker calls its LMS, which does not exist. */
export async function fillLtiTables({ courseId, assignmentId }, student) {
  const url = "http://127.0.0.1:1";
  const sub = "sub-of-Ada-Quill";
  await db().ltiKey.create({ data: { pem: "a retired key", retiredAt: new Date(0) } });
  await db().ltiInvitation.create({ data: { hash: "a", issuerId: "b", expiresAt: NEVER } });
  await db().ltiLaunch.create({
    data: { id: "a", message: { accountId: student.id }, expiresAt: NEVER },
  });
  const platform = await db().ltiPlatform.create({
    data: {
      ...{ name: "An LMS", issuer: url, clientId: "client", deployments: ["1"] },
      ...{ authUrl: url, tokenUrl: url, keysUrl: url },
      users: { create: { sub, accountId: student.id } },
    },
  });
  const { members, columns } = await db().ltiCourse.create({
    data: {
      ...{ platformId: platform.id, contextId: "1", courseId, pausedUntil: NEVER },
      members: { create: { id: sub, sub, memberId: student.memberId, role: "student" } },
      columns: { create: { url, assignmentId } },
    },
    include: { members: true, columns: true },
  });
  const cell = { columnId: columns[0].id, ltiMemberId: members[0].id };
  await db().ltiScore.create({ data: { ...cell, points: 1, outOf: 2, stampedAt: new Date() } });
}
