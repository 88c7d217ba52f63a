import type { Role } from "../../../policy/permissions";
import type { Actor } from "../../accounts/actor";
import { SIGN_IN_NAMES, signInNameOf } from "../../accounts/sign-in-name";
import { placeIn } from "../place";
import { db } from "../../base/db";
import { settings } from "../../base/settings";
import { joinUrl } from "./join-link";
import { mailedAddresses } from "./personal-links";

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
}

export interface People {
  readonly people: readonly Person[];
  readonly ownId: string;
  readonly joinUrl: string | null;
  readonly hasMail: boolean;
}

const ROLE_ORDER: readonly Role[] = ["instructor", "ta", "student"];

export async function listPeople(actor: Actor, courseId: string): Promise<People> {
  const { id: ownId, course } = await placeIn(actor, courseId, "review");
  const [members, mailedTo] = await Promise.all([
    db().member.findMany({ where: { courseId }, include: { account: { select: SIGN_IN_NAMES } } }),
    mailedAddresses(db(), courseId),
  ]);

  function statusOf(member: (typeof members)[number]): Person["status"] {
    if (member.droppedAt) return "dropped";
    if (member.account) return member.joinedByLink ? "joined" : "active";
    return mailedTo.get(member.id) === member.email ? "mailed" : "waiting";
  }

  const people = members.map((member) => {
    const { id, role, name, email, login, studentId, lmsId, section, account } = member;
    const state = { status: statusOf(member), signsInAs: account && signInNameOf(account) };
    return { id, role, name, email, login, studentId, lmsId, section, ...state };
  });
  const { compare } = new Intl.Collator("en");
  people.sort(
    (a, b) => ROLE_ORDER.indexOf(a.role) - ROLE_ORDER.indexOf(b.role) || compare(a.name, b.name),
  );
  return { people, ownId, joinUrl: joinUrl(course), hasMail: settings().mail !== null };
}
