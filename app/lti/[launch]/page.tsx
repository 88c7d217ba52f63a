import type { ReactNode } from "react";
import { launchInBrowser } from "@/app/_http/launch-cookies";
import { orNotFound } from "@/app/_http/page-guards";
import { sessionActor } from "@/app/_http/session";
import { questionOf } from "@/lib/server/lms/launch/question";
import { launchPage, ltiLinksRoute } from "@/lib/text/addresses";
import { AccountChoice } from "@/lib/ui/screens/lms/account-choice";
import { CourseChoice } from "@/lib/ui/screens/lms/course-choice";
import { LinkPicker } from "@/lib/ui/screens/lms/link-picker";
import { linkAccount, startAfresh, tieCopy, tieExisting, tieNew } from "./actions";

export const metadata = { title: "From your LMS", robots: "noindex" };

export default async function Launch(props: {
  params: Promise<{ launch: string }>;
}): Promise<ReactNode> {
  const launch = await orNotFound(launchInBrowser((await props.params).launch));
  const actor = await sessionActor();
  const question = await orNotFound(questionOf(actor, launch));
  const { id } = launch;
  switch (question.ask) {
    case "account":
      return (
        <AccountChoice
          path={launchPage(id)}
          name={launch.person.name}
          isTied={question.isTied}
          signedIn={actor && { name: actor.name, link: linkAccount.bind(null, id, actor.id) }}
          startAfresh={startAfresh.bind(null, id)}
        />
      );
    case "course":
      return (
        <CourseChoice
          {...question}
          title={launch.contextTitle ?? ""}
          tieNew={tieNew.bind(null, id)}
          tieExisting={(courseId) => tieExisting.bind(null, id, courseId)}
          tieCopy={(courseId) => tieCopy.bind(null, id, courseId)}
        />
      );
    case "links":
      return <LinkPicker {...question} action={ltiLinksRoute(id)} />;
  }
}
