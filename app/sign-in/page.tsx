import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { localPath } from "@/app/_http/local-path";
import { sessionActor } from "@/app/_http/session";
import { siteOptions } from "@/lib/server/site-options";
import { SignInForm } from "@/lib/ui/account/sign-in-form";
import { Card } from "@/lib/ui/primitives/card";
import { Hint } from "@/lib/ui/primitives/stack";
import { Link } from "@/lib/ui/shell/link";
import { Page } from "@/lib/ui/shell/page";

export const metadata = { title: "Sign in" };

export default async function SignIn(props: {
  searchParams: Promise<{ next?: unknown }>;
}): Promise<ReactNode> {
  const next = localPath((await props.searchParams).next) ?? "/courses";
  if (await sessionActor()) redirect(next);
  const { practiceOn } = await siteOptions();
  return (
    <Page
      width="narrow"
      title="Sign in"
      lead="Exercises on automata and regular expressions, with feedback in an instant."
    >
      <Card>
        <SignInForm then={next} />
      </Card>
      {practiceOn && (
        <Hint>
          No account? You can <Link href="/practice">practise without one</Link>.
        </Hint>
      )}
    </Page>
  );
}
