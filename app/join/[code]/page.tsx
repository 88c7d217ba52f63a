import { Link2Off } from "lucide-react";
import type { ReactNode } from "react";
import { sessionActor } from "@/app/_http/session";
import { courseToJoin } from "@/lib/server/courses/people/join-link";
import { settings } from "@/lib/server/base/settings";
import { joinPage } from "@/lib/text/addresses";
import { EntryCard } from "@/lib/ui/screens/account/entry-card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Page } from "@/lib/ui/primitives/page";
import { join } from "./actions";

export const metadata = { title: "Join a course", robots: "noindex" };

export default async function Join(props: {
  params: Promise<{ code: string }>;
}): Promise<ReactNode> {
  const { code } = await props.params;
  const [course, actor] = await Promise.all([courseToJoin(code), sessionActor()]);
  if (!course) {
    return (
      <Page>
        <EmptyState asPage icon={Link2Off} title="This join link does not work">
          It is incomplete, or was turned off. Ask your instructor for the current one.
        </EmptyState>
      </Page>
    );
  }
  return (
    <Page width="narrow" title={`Join ${course.title}`} lead="You will be one of its students.">
      <EntryCard
        path={joinPage(code)}
        signedInAs={actor?.name}
        hasSso={settings().sso !== null}
        action={join.bind(null, code)}
        submitLabel="Join the course"
      />
    </Page>
  );
}
