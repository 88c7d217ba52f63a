import * as z from "zod";
import type { Role } from "../../../policy/permissions";
import { IDENTIFIER_NAMES } from "../../../policy/roster/identify";
import type { Listed } from "../../../policy/roster/plan";
import { emailSchema } from "../../accounts/sign-in-name";
import { looseText, orNull } from "../platform/fields";

/** Somebody as an LMS describes them. Only `sub` is sure to be there, and to stay the same. */
export interface LmsPerson extends Listed {
  readonly sub: string;
}

/** The fields that a launch and a roster have in common. */
export const PERSON_FIELDS = {
  name: looseText,
  given_name: looseText,
  family_name: looseText,
  email: orNull(emailSchema),
};

type Named = z.output<z.ZodObject<typeof PERSON_FIELDS>>;
type Numbers = Partial<Record<"login" | "studentId" | "lmsId", string | null>>;

export function personFrom(sub: string, named: Named, numbers: Numbers): LmsPerson {
  const { login = null, studentId = null, lmsId = null } = numbers;
  const identifiers = { email: named.email, login, studentId, lmsId };
  const known = IDENTIFIER_NAMES.map((field) => identifiers[field]).find(Boolean);
  const parts = [named.given_name, named.family_name].filter(Boolean).join(" ").slice(0, 200);
  return {
    sub,
    name: named.name ?? (parts || (known ?? `LMS user ${sub.slice(0, 8)}`)),
    ...identifiers,
    // A roster can only name a place that has some identifier.
    ...(!known && { lmsId: sub.slice(0, 200) }),
    section: null,
  };
}

const MEMBERSHIP = /^http:\/\/purl\.imsglobal\.org\/vocab\/lis\/v2\/membership[#/]/;

/**
 * From roles in the course alone: a learner here may be an Instructor of the institution. A
 * teaching assistant has the Instructor's role as well as their own.
 */
export function roleFrom(roles: readonly string[]): Role | null {
  const held = roles.map((role) => role.replace(MEMBERSHIP, ""));
  if (held.some((role) => /^Instructor#(TeachingAssistant|Grader)/.test(role))) return "ta";
  if (held.some((role) => /^Instructor(#|$)/.test(role))) return "instructor";
  return held.some((role) => /^Learner(#|$)/.test(role)) ? "student" : null;
}
