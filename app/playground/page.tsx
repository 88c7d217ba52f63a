import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { siteOptions } from "@/lib/server/accounts/site-options";
import { Playground } from "@/lib/ui/screens/playground/playground";
import { Page } from "@/lib/ui/primitives/page";

export const metadata = { title: "Playground" };

export default async function PlaygroundPage(): Promise<ReactNode> {
  if (!(await siteOptions()).playgroundOn) notFound();
  return (
    <Page
      title="Playground"
      lead="Draw a machine or write an expression, then run it, convert it or compare it. It all stays in your browser."
      width="wide"
    >
      <Playground />
    </Page>
  );
}
