import type { Metadata } from "next";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import type { ManualPage } from "@/lib/formats/markdown/manual";
import { getManualPage } from "@/lib/server/site/manual";
import { helpPage } from "@/lib/text/addresses";
import { Page } from "@/lib/ui/primitives/page";
import { ManualText } from "@/lib/ui/screens/manual/manual-text";

interface Props {
  params: Promise<{ topic: string[] }>;
}

async function pageFor({ params }: Props): Promise<ManualPage> {
  return orNotFound(getManualPage((await params).topic.join("/")));
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await pageFor(props)).title };
}

export default async function Topic(props: Props): Promise<ReactNode> {
  const page = await pageFor(props);
  return (
    <Page title={page.title} trail={[{ href: helpPage(), label: "Help" }]}>
      <ManualText page={page} />
    </Page>
  );
}
