"use client";

import { Building2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { postToAuth } from "./post-to-auth";

/** Leaves for the provider, and comes back to the path `then`. */
export async function startSso(then: string): Promise<void> {
  location.assign(await postToAuth("signin/sso", { callbackUrl: then }));
}

export function SsoButton({ then }: { then: string }): ReactNode {
  const [failed, setFailed] = useState(false);
  return (
    <>
      <Button onClick={() => void startSso(then).catch(() => setFailed(true))}>
        <Building2 /> Continue with single sign-on
      </Button>
      {failed && (
        <Callout tone="danger" role="alert" title="The server could not be reached. Try again." />
      )}
    </>
  );
}
