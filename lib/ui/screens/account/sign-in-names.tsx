import type { ReactNode } from "react";
import type { OwnAccount } from "../../../server/accounts/own-account";
import { Badge } from "../../primitives/badge";
import { Row } from "../../primitives/stack";

type Names = Pick<OwnAccount, "email" | "unverifiedEmail" | "login" | "usesSso">;

export function SignInNames({ account }: { account: Names }): ReactNode {
  const { email, unverifiedEmail, login, usesSso } = account;
  return (
    <Row>
      {(email ?? unverifiedEmail) && <span>{email ?? unverifiedEmail}</span>}
      {unverifiedEmail && <Badge tone="warning">Unverified</Badge>}
      {login && <code>{login}</code>}
      {usesSso && <Badge tone="accent">Single sign-on</Badge>}
    </Row>
  );
}
