import { randomUUID } from "node:crypto";
import { db } from "@/lib/server/base/db";
import { enter } from "@/lib/server/lms/launch/enter";
import { beginLogin } from "@/lib/server/lms/launch/login";
import { receiveLaunch } from "@/lib/server/lms/launch/receive";
import { tieByNames } from "@/lib/server/lms/launch/ties";
import { publicKeys } from "@/lib/server/lms/platform/tool-keys";
import { savePlatform } from "@/lib/server/lms/registration/platforms";
import { registrationRequest } from "@/lib/server/lms/registration/tool-configuration";
import { newCourse } from "../course";
import { startLms } from "./platform";

// These play the browser between the test platform and the services, with no site running.

export const registrationOf = ({ url, clientId, deployment }) => ({
  ...{ name: "Test LMS", issuer: url, clientId, deployments: [deployment] },
  ...{ authUrl: `${url}/auth`, tokenUrl: `${url}/token`, keysUrl: `${url}/jwks` },
});

export async function registeredLms(manner) {
  const lms = await startLms(manner);
  const platform = await savePlatform(null, registrationOf(lms));
  return Object.assign(lms, { platform, tool: registrationRequest(false), toolKeys: publicKeys });
}

export const somebody = (fields = {}) => ({ sub: randomUUID(), name: "Ada Quill", ...fields });

export function linkTo(lms, context, assignmentId) {
  const lineItem = { resourceId: assignmentId, scoreMaximum: 10 };
  return lms.addLink(context, { custom: { statecraft_assignment: assignmentId }, lineItem });
}

/** A course of `newCourse` that is tied to one of the LMS, which has a link to its assignment. */
export async function tiedCourse(lms, options) {
  const course = await newCourse(options);
  const context = randomUUID();
  await tieByNames(course.courseId, { issuer: lms.url, context });
  const { id: tieId } = await db().ltiCourse.findFirst({ where: { contextId: context } });
  return { ...course, context, tieId, link: linkTo(lms, context, course.assignmentId) };
}

/** The form that the LMS has the browser post, and the cookies that go with it. */
export async function signedLaunch(lms, visit, alter) {
  const { goTo, proof } = await beginLogin(new URLSearchParams(lms.loginFields(lms.visit(visit))));
  const form = new URLSearchParams(lms.authorize(new URL(goTo).searchParams, alter));
  return { form, cookies: (name) => (name === proof.name ? proof.value : undefined) };
}

export async function launch(lms, visit, alter) {
  const { form, cookies } = await signedLaunch(lms, visit, alter);
  const received = await receiveLaunch(form, cookies);
  const { session, goTo } = await enter(received);
  const account = session && (await db().account.findUnique({ where: { id: session.id } }));
  return { launch: { ...received, accountId: session?.id }, account, goTo };
}
