"use client";

import { useState, type ReactNode } from "react";
import { signInPage } from "../../../text/addresses";
import { Button } from "../../primitives/button";
import { postToAuth } from "./post-to-auth";

export function SignOutButton({ then = signInPage() }: { then?: string }): ReactNode {
  const [failed, setFailed] = useState(false);

  async function leave(): Promise<void> {
    await postToAuth("signout");
    // A full load, so that nothing of this account stays in the page's memory.
    location.assign(then);
  }

  return (
    <Button size="small" onClick={() => void leave().catch(() => setFailed(true))}>
      {failed ? <span role="alert">Still signed in. Try again</span> : "Sign out"}
    </Button>
  );
}
