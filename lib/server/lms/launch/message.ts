import type { JWTPayload } from "jose";
import * as z from "zod";
import type { Role } from "../../../policy/permissions";
import type { LtiPlatform } from "../../generated/client";
import { PERSON_FIELDS, personFrom, roleFrom, type LmsPerson } from "../people/lms-person";
import { exactId, looseText, orNull, safeAddress, serviceAddress } from "../platform/fields";
import { CLAIM, DEEP_LINKING, RESOURCE_LINK, VERSION } from "../platform/names";
import { refuse, requireOwnTarget } from "./login";

/** What a launch says, once it has passed its checks. */
export interface Message {
  readonly platformId: string;
  readonly deployment: string;
  readonly person: LmsPerson;
  readonly role: Role;
  readonly contextId: string;
  readonly contextTitle: string | null;
  /** As the link names it, which may be an assignment of an earlier term. */
  readonly assignment: string | null;
  readonly lineItemUrl: string | null;
  readonly lineItemsUrl: string | null;
  readonly membersUrl: string | null;
  /** Set when the LMS asks for links. `data` is JSON, and goes back as it came. */
  readonly linking: {
    readonly returnUrl: string;
    readonly several: boolean;
    readonly columns: boolean;
    readonly data: string | null;
  } | null;
}

const part = <Shape extends z.ZodRawShape>(shape: Shape) => orNull(z.object(shape));
const address = orNull(serviceAddress);
const flag = orNull(z.union([z.boolean(), z.stringbool()]));

const claimsSchema = z.object({
  ...PERSON_FIELDS,
  sub: orNull(exactId),
  preferred_username: looseText,
  [CLAIM.roles]: z.array(z.string()).catch([]),
  [CLAIM.context]: part({ id: exactId, title: looseText, label: looseText }),
  [CLAIM.lis]: part({ person_sourcedid: looseText }),
  [CLAIM.moodle]: part({ user_username: looseText }),
  [CLAIM.custom]: part({
    statecraft_assignment: looseText,
    user_username: looseText,
    canvas_user_login_id: looseText,
    canvas_user_id: looseText,
  }),
  [CLAIM.grades]: part({ lineitem: address, lineitems: address }),
  [CLAIM.members]: part({ context_memberships_url: address }),
  [CLAIM.linkingSettings]: part({
    deep_link_return_url: safeAddress,
    accept_types: orNull(z.array(z.string())),
    accept_multiple: flag,
    accept_lineitem: flag,
    data: z.unknown().optional(),
  }),
});

type Claims = z.output<typeof claimsSchema>;

function linkingIn(claims: Claims, role: Role): Message["linking"] {
  const asked = claims[CLAIM.linkingSettings];
  if (!asked) refuse("The LMS asks for links, but names no https address to send them to.");
  if (role !== "instructor") refuse("Only the course's instructors can add links.");
  if (asked.accept_types?.includes("ltiResourceLink") === false) {
    refuse("The LMS takes no links to assignments here. Add Statecraft as an assignment instead.");
  }
  return {
    returnUrl: asked.deep_link_return_url,
    several: asked.accept_multiple ?? false,
    columns: asked.accept_lineitem ?? true,
    data: asked.data === undefined ? null : JSON.stringify(asked.data),
  };
}

function personIn(claims: Claims): LmsPerson {
  const custom = claims[CLAIM.custom];
  return personFrom(claims.sub ?? refuse("The LMS did not say who you are."), claims, {
    studentId: claims[CLAIM.lis]?.person_sourcedid,
    lmsId: custom?.canvas_user_id,
    login:
      claims[CLAIM.moodle]?.user_username ??
      custom?.user_username ??
      custom?.canvas_user_login_id ??
      claims.preferred_username,
  });
}

/** Takes claims whose signature has been checked. */
export function readMessage(platform: LtiPlatform, payload: JWTPayload): Message {
  if (payload[CLAIM.version] !== VERSION) refuse(`The LMS's message is not of LTI ${VERSION}.`);
  const type = payload[CLAIM.messageType];
  if (type !== RESOURCE_LINK && type !== DEEP_LINKING) {
    refuse("The LMS sent a type of message that Statecraft does not take.");
  }
  const deployment = exactId.safeParse(payload[CLAIM.deployment]).data ?? "";
  if (!platform.deployments.includes(deployment)) {
    refuse(
      `The deployment “${deployment}” is not registered. Statecraft's administrator can add it to ${platform.name}.`,
    );
  }
  // Only a request for links may leave its target out.
  const target = payload[CLAIM.target];
  if (type === RESOURCE_LINK || target !== undefined) requireOwnTarget(target);

  const claims = claimsSchema.parse(payload);
  const person = personIn(claims);
  const context =
    claims[CLAIM.context] ?? refuse("Open Statecraft from inside a course of the LMS.");
  const role =
    roleFrom(claims[CLAIM.roles]) ??
    refuse(
      "In this course of the LMS you are not a student, a teaching assistant or an instructor.",
    );
  return {
    ...{ platformId: platform.id, deployment, person, role },
    contextId: context.id,
    contextTitle: context.title ?? context.label,
    assignment: claims[CLAIM.custom]?.statecraft_assignment ?? null,
    lineItemUrl: claims[CLAIM.grades]?.lineitem ?? null,
    lineItemsUrl: claims[CLAIM.grades]?.lineitems ?? null,
    membersUrl: claims[CLAIM.members]?.context_memberships_url ?? null,
    linking: type === DEEP_LINKING ? linkingIn(claims, role) : null,
  };
}
