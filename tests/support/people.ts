import { randomUUID } from "node:crypto";
import { actorForSession } from "@/lib/server/accounts/actor";
import { signInWithClaims } from "@/lib/server/courses/people/single-sign-on";
import { db } from "@/lib/server/base/db";
import { redeemLink } from "@/lib/server/courses/people/redeem-link";
import { joinCourse, setJoinLink } from "@/lib/server/courses/people/join-link";
import { addMember } from "@/lib/server/courses/people/members";
import { personalLink } from "@/lib/server/courses/people/personal-links";
import { createCourse } from "@/lib/server/assignments/create-course";
import { newAccount, PASSWORD } from "./course";

export const newAddress = () => `${randomUUID()}@example.edu`;

export const tokenOf = (url) => url.split("/").at(-1);

export const actorOf = ({ id, sessionVersion }) => actorForSession(id, sessionVersion);

export const placeOf = (courseId, { id }) =>
  db().member.findFirst({ where: { courseId, accountId: id } });

/** A course with nothing in it, which is quicker to make than one with a problem. */
export async function emptyCourse() {
  const instructor = await newAccount({ name: "Sample Instructor", mayCreateCourses: true });
  const { id } = await createCourse(instructor, { title: "Sample course", timeZone: "UTC" });
  return { instructor, courseId: id };
}

/** An unclaimed place, and the token of its personal link. */
export async function listed({ instructor, courseId }, person = {}) {
  const { id } = await addMember(instructor, courseId, { name: "Listed Student", ...person });
  return { id, token: tokenOf((await personalLink(instructor, courseId, id)).url) };
}

/** Opens a link as a newcomer. */
export async function enter(token, signInName, password = PASSWORD) {
  const { session } = await redeemLink(token, null, { name: "Newcomer", signInName, password });
  return actorOf(session);
}

export async function joined({ instructor, courseId }, signInName, password = PASSWORD) {
  const code = tokenOf(await setJoinLink(instructor, courseId, true));
  const { session } = await joinCourse(code, null, { name: "Joiner", signInName, password });
  return actorOf(session);
}

export async function bySso(claims, more = {}) {
  const sso = { issuer: "https://id.example.edu", clientId: "a", clientSecret: "b", ...more };
  return actorOf(
    await signInWithClaims(sso, { sub: randomUUID(), email_verified: true, ...claims }),
  );
}
