import type { ReactNode } from "react";
import { sessionActor } from "@/app/_http/session";
import { manualContents } from "@/lib/server/site/manual";
import { Page } from "@/lib/ui/primitives/page";
import { ManualContents } from "@/lib/ui/screens/manual/manual-contents";

export const metadata = { title: "Help" };

export default async function Help(): Promise<ReactNode> {
  return (
    <Page title="Help">
      <ManualContents sections={await manualContents(await sessionActor())} />
    </Page>
  );
}
