import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { signedIn } from "@/app/_http/page-guards";
import { siteOptions } from "@/lib/server/site-options";
import { ActionForm } from "@/lib/ui/forms/action-form";
import { Card } from "@/lib/ui/primitives/card";
import { Checkbox } from "@/lib/ui/primitives/field";
import { Page } from "@/lib/ui/shell/page";
import { saveOptions } from "./actions";

export const metadata = { title: "Administration" };

export default async function Admin(): Promise<ReactNode> {
  const actor = await signedIn("/admin");
  if (!actor.isAdministrator) notFound();
  const { practiceOn, playgroundOn } = await siteOptions();
  return (
    <Page title="Administration">
      <Card title="Pages that need no account">
        <ActionForm action={saveOptions} submitLabel="Save">
          <Checkbox
            name="practiceOn"
            defaultChecked={practiceOn}
            label="Practice: the built-in problems, graded and not stored"
          />
          <Checkbox
            name="playgroundOn"
            defaultChecked={playgroundOn}
            label="Playground: the editor, with every conversion worked out"
          />
        </ActionForm>
      </Card>
    </Page>
  );
}
