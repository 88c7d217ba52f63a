"use client";

import { Building2 } from "lucide-react";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import type { OwnAccount } from "../../../server/accounts/own-account";
import { signInWindowPage } from "../../../text/addresses";
import { buttonClass } from "../../primitives/button";
import { Row, Stack } from "../../primitives/stack";
import { SignInForm } from "./sign-in-form";
import { SIGNED_IN_CHANNEL } from "./sso-window";

export type KnownAccount = Pick<OwnAccount, "id" | "passwordName" | "usesSso">;

interface SignInAgainProps {
  account: KnownAccount;
  then: () => void;
}

/** The provider gets a tab of its own, so that this page and the work on it stay as they are. */
function InAnotherTab({ account, then }: SignInAgainProps): ReactNode {
  const [stranger, setStranger] = useState(false);
  const heard = useEffectEvent((id: unknown) => (id === account.id ? then() : setStranger(true)));
  useEffect(() => {
    const channel = new BroadcastChannel(SIGNED_IN_CHANNEL);
    channel.onmessage = (event) => heard(event.data);
    return () => channel.close();
  }, []);
  return (
    <Row>
      <a href={signInWindowPage()} target="_blank" rel="opener" className={buttonClass()}>
        <Building2 /> Use single sign-on and send
      </a>
      {stranger && <p>Another account is signed in. Sign it out in another tab, then try again.</p>}
    </Row>
  );
}

export function SignInAgain({ account, then }: SignInAgainProps): ReactNode {
  const { passwordName, usesSso } = account;
  return (
    <Stack>
      {usesSso && <InAnotherTab account={account} then={then} />}
      {passwordName === null && !usesSso && (
        <p>Open Statecraft from your LMS in another tab, then press Submit here again.</p>
      )}
      {passwordName !== null && (
        <SignInForm signInName={passwordName} then={then} submitLabel="Sign in and send" />
      )}
    </Stack>
  );
}
