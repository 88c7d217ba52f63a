"use client";

import { useEffect, type ReactNode } from "react";
import { signInPage } from "../../../text/addresses";
import { startSso } from "./sso-button";

export const SIGNED_IN_CHANNEL = "statecraft signed in";

/** Goes to the provider. Back again, it tells the tab that is waiting, and closes. */
export function SsoWindow({ accountId }: { accountId: string | null }): ReactNode {
  useEffect(() => {
    if (accountId === null) {
      startSso(location.pathname).catch(() => location.assign(`${signInPage()}?error`));
      return;
    }
    const channel = new BroadcastChannel(SIGNED_IN_CHANNEL);
    channel.postMessage(accountId);
    channel.close();
    window.close();
  }, [accountId]);
  return (
    <p role="status">
      {accountId === null
        ? "Going to your provider…"
        : "You are signed in. Close this tab, and check that your answer was sent."}
    </p>
  );
}
