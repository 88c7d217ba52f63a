import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { sessionActor } from "@/app/_http/session";
import { settings } from "@/lib/server/base/settings";
import { SsoWindow } from "@/lib/ui/screens/account/sso-window";
import { Page } from "@/lib/ui/primitives/page";

export const metadata = { title: "Single sign-on" };

export default async function SignInWindow(): Promise<ReactNode> {
  const actor = await sessionActor();
  if (!settings().sso) notFound();
  return (
    <Page width="narrow" title="Single sign-on">
      <SsoWindow accountId={actor?.id ?? null} />
    </Page>
  );
}
