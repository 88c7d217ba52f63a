export type Role = "instructor" | "ta" | "student";

const ROLES_THAT_MAY = {
  /** See what is published, and submit to it. */
  attend: ["instructor", "ta", "student"],
  /** See unpublished work, keys, everybody's submissions and the gradebook, and mark. */
  review: ["instructor", "ta"],
  /** Write problems and assignments, and change the course. */
  manage: ["instructor"],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof ROLES_THAT_MAY;

export function may(role: Role, permission: Permission): boolean {
  const roles: readonly Role[] = ROLES_THAT_MAY[permission];
  return roles.includes(role);
}

/** Who may hand out the key to a place, or merge it. A TA must not get into a colleague's. */
export function mayHelp(helper: Role, helped: Role): boolean {
  return may(helper, helped === "student" ? "review" : "manage");
}

/** Who may give extensions, and add time to a quiz. */
export function mayExtend(role: Role, course: { readonly tasMayExtend: boolean }): boolean {
  return may(role, course.tasMayExtend ? "review" : "manage");
}
