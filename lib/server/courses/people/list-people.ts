import type { Role } from "../../../policy/permissions";
import { likelyMatches, type LikelyMatch } from "../../../policy/roster/likely-matches";
import type { MailState } from "../../accounts/outbox";
import type { Actor } from "../../accounts/actor";
import { SIGN_IN_NAMES, signInNameOf } from "../../accounts/sign-in-name";
import { placeIn } from "../place";
import { db } from "../../base/db";
import { settings } from "../../base/settings";
import { joinUrl } from "./join-link";
import { mailsToPlaces } from "./personal-links";

export interface Person {
  readonly id: string;
  readonly role: Role;
  readonly name: string;
  readonly email: string | null;
  readonly login: string | null;
  readonly studentId: string | null;
  readonly lmsId: string | null;
  readonly section: string | null;
  readonly status: "waiting" | "mailed" | "active" | "joined" | "dropped";
  /** What their account signs in with. It proves nothing. */
  readonly signsInAs: string | null;
  /** Of the mail with their personal link. */
  readonly mail?: MailState;
}

export interface People {
  readonly people: readonly Person[];
  /** Students who came by the join link, with the rows of the roster that may be theirs. */
  readonly matches: readonly LikelyMatch[];
  readonly ownId: string;
  readonly joinUrl: string | null;
  readonly hasMail: boolean;
}

const ROLE_ORDER: readonly Role[] = ["instructor", "ta", "student"];

function matchesAmong(people: readonly Person[]): LikelyMatch[] {
  const students = people
    .filter(({ role, status }) => role === "student" && status !== "dropped")
    .map(({ id, name, status, email, login, studentId, signsInAs }) => {
      return { id, name, status, identifiers: [email, login, studentId, signsInAs] };
    });
  return likelyMatches(
    students.filter(({ status }) => status === "joined"),
    students.filter(({ status }) => status !== "joined"),
  );
}

export async function listPeople(actor: Actor, courseId: string): Promise<People> {
  const { id: ownId, course } = await placeIn(actor, courseId, "review");
  const [members, mails] = await Promise.all([
    db().member.findMany({ where: { courseId }, include: { account: { select: SIGN_IN_NAMES } } }),
    mailsToPlaces(db(), courseId),
  ]);

  function statusOf(member: (typeof members)[number]): Person["status"] {
    if (member.droppedAt) return "dropped";
    if (member.account) return member.joinedByLink ? "joined" : "active";
    return mails.get(member.id)?.state === "sent" ? "mailed" : "waiting";
  }

  const people = members.map((member) => {
    const { id, role, name, email, login, studentId, lmsId, section, account } = member;
    const state = { status: statusOf(member), signsInAs: account && signInNameOf(account) };
    return {
      id,
      role,
      name,
      email,
      login,
      studentId,
      lmsId,
      section,
      ...state,
      mail: mails.get(id),
    };
  });
  const { compare } = new Intl.Collator("en");
  people.sort(
    (a, b) => ROLE_ORDER.indexOf(a.role) - ROLE_ORDER.indexOf(b.role) || compare(a.name, b.name),
  );
  return {
    people,
    matches: matchesAmong(people),
    ownId,
    joinUrl: joinUrl(course),
    hasMail: settings().mail !== null,
  };
}
