import type { Role } from "../../../policy/permissions";
import { signInNameOf } from "../../accounts/sign-in-name";
import { db } from "../../base/db";
import { liveLink } from "./live-link";

export type LinkOffer =
  | { purpose: "place"; courseTitle: string; role: Role; name: string; signInName: string }
  | { purpose: "instructor"; signInName: string }
  | { purpose: "reset"; name: string; signInName: string }
  | { purpose: "confirm"; email: string };

/** Looking uses nothing up, since mail scanners open every link. */
export async function describeLink(token: string): Promise<LinkOffer | null> {
  const link = await liveLink(db(), token);
  if (!link) return null;
  switch (link.purpose) {
    case "place": {
      const { course, role, name, email, login } = link.member;
      const signInName = email ?? login ?? "";
      return { purpose: "place", courseTitle: course.title, role, name, signInName };
    }
    case "instructor":
      return { purpose: "instructor", signInName: link.email };
    case "reset": {
      const signInName = signInNameOf(link.account) ?? "";
      return { purpose: "reset", name: link.account.name, signInName };
    }
    case "confirm":
      return { purpose: "confirm", email: link.email };
  }
}
