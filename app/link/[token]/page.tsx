import { Link2Off } from "lucide-react";
import type { ReactNode } from "react";
import { signedIn } from "@/app/_http/page-guards";
import { sessionActor } from "@/app/_http/session";
import { describeLink } from "@/lib/server/courses/people/describe-link";
import { settings } from "@/lib/server/base/settings";
import { coursesPage, linkPage } from "@/lib/text/addresses";
import { EntryCard } from "@/lib/ui/screens/account/entry-card";
import { NewPasswordField } from "@/lib/ui/screens/account/new-password-field";
import { ROLE_NAMES } from "@/lib/text/course-wording";
import { ActionForm, FormText } from "@/lib/ui/primitives/forms/action-form";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { redeem } from "./actions";

export const metadata = { title: "Personal link", robots: "noindex" };

function DeadLink(): ReactNode {
  const onward = (
    <Link href={coursesPage()} className={buttonClass({ variant: "primary" })}>
      Go to my courses
    </Link>
  );
  return (
    <Page>
      <EmptyState
        asPage
        icon={Link2Off}
        title="This link is used up, or has expired"
        action={onward}
      >
        If you have already joined, you do not need it any more. Otherwise ask whoever gave it to
        you for a new one.
      </EmptyState>
    </Page>
  );
}

export default async function PersonalLink(props: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await props.params;
  const [offer, actor] = await Promise.all([describeLink(token), sessionActor()]);
  if (!offer) return <DeadLink />;
  const path = linkPage(token);
  const action = redeem.bind(null, token);
  const entry = { path, action, signedInAs: actor?.name, hasSso: settings().sso !== null };
  switch (offer.purpose) {
    case "place": {
      const lead = `This link is for ${offer.name} (${ROLE_NAMES[offer.role].toLowerCase()}).`;
      return (
        <Page width="narrow" title={`Join ${offer.courseTitle}`} lead={lead}>
          <EntryCard {...entry} suggested={offer} submitLabel="Join the course" />
        </Page>
      );
    }
    case "instructor":
      return (
        <Page
          width="narrow"
          title="Teach with Statecraft"
          lead="You are invited to create courses."
        >
          <EntryCard {...entry} suggested={offer} submitLabel="Accept the invitation" />
        </Page>
      );
    case "reset":
      return (
        <Page width="narrow" title="Choose a new password" lead={`This link is for ${offer.name}.`}>
          <Card>
            <ActionForm action={action} submitLabel="Set the password">
              <FormText
                name="signInName"
                label="Email or login"
                autoComplete="username"
                value={offer.signInName}
                readOnly
              />
              <NewPasswordField label="New password" />
            </ActionForm>
          </Card>
        </Page>
      );
    case "confirm":
      await signedIn(path);
      return (
        <Page width="narrow" title="Verify your address">
          <Card>
            <ActionForm action={action} submitLabel="Verify it">
              <p>{offer.email} becomes the verified address of your account.</p>
            </ActionForm>
          </Card>
        </Page>
      );
  }
}
