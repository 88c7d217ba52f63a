import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { localPath } from "@/app/_http/local-path";
import { sessionActor } from "@/app/_http/session";
import { settings } from "@/lib/server/base/settings";
import { siteOptions } from "@/lib/server/accounts/site-options";
import { coursesPage, forgotPasswordPage, practicePage } from "@/lib/text/addresses";
import { SignInForm } from "@/lib/ui/screens/account/sign-in-form";
import { SsoButton } from "@/lib/ui/screens/account/sso-button";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { Hint } from "@/lib/ui/primitives/stack";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";

export const metadata = { title: "Sign in" };

export default async function SignIn(props: {
  searchParams: Promise<{ next?: unknown; callbackUrl?: unknown; error?: unknown }>;
}): Promise<ReactNode> {
  const query = await props.searchParams;
  const { sso, url } = settings();
  // next-auth says `callbackUrl` when it comes back from a single sign-on that failed.
  const next = localPath(query.next ?? query.callbackUrl, url) ?? coursesPage();
  if (await sessionActor()) redirect(next);
  const { practiceOn } = await siteOptions();
  return (
    <Page
      width="narrow"
      title="Sign in"
      lead="Exercises on automata, grammars and Turing machines, with feedback in an instant."
    >
      <Card>
        {sso && query.error !== undefined && (
          <Callout tone="danger" role="alert" title="Single sign-on did not finish">
            <p>It was cancelled, or the provider could not be reached. Try again.</p>
          </Callout>
        )}
        {sso && <SsoButton then={next} />}
        <SignInForm then={next} />
        <Hint>
          <Link href={forgotPasswordPage()}>Forgot your password?</Link>
        </Hint>
      </Card>
      <Hint>
        New here? Your instructor has a link that lets you into the course.
        {practiceOn && (
          <>
            {" "}
            You can also <Link href={practicePage()}>practise without an account</Link>.
          </>
        )}
      </Hint>
    </Page>
  );
}
