import { assignmentPage, coursePage, launchPage, lmsPage } from "../../../text/addresses";
import type { Session } from "../../accounts/actor";
import { db } from "../../base/db";
import type { LtiCourse } from "../../generated/client";
import { assignmentNamed, rememberColumn } from "../grades/columns";
import { admit, type Choice } from "./admit";
import { refuse } from "./login";
import type { Message } from "./message";
import { closeLaunch, keepLaunch, type Launch } from "./receive";

export function tieOf({ platformId, contextId }: Message): Promise<LtiCourse | null> {
  return db().ltiCourse.findUnique({ where: { platformId_contextId: { platformId, contextId } } });
}

/** Only a launch tells where the LMS's services are. */
async function rememberServices(tie: LtiCourse, message: Message): Promise<void> {
  const data = {
    title: message.contextTitle ?? tie.title,
    lineItemsUrl: message.lineItemsUrl ?? tie.lineItemsUrl,
    membersUrl: message.membersUrl ?? tie.membersUrl,
  };
  const fields = Object.keys(data) as (keyof typeof data)[];
  if (fields.every((field) => data[field] === tie[field])) return;
  await db().ltiCourse.update({ where: { id: tie.id }, data: { ...data, askedAt: null } });
}

/** Where a link leads. It also learns the link's column. */
async function destination(tie: LtiCourse, launch: Launch): Promise<string> {
  const { courseId } = tie;
  if (launch.assignment === null) return coursePage(courseId);
  const assignment = await assignmentNamed(courseId, launch.assignment);
  if (assignment && launch.lineItemUrl)
    await rememberColumn(tie, assignment.id, launch.lineItemUrl);
  if (launch.role === "student") {
    if (!assignment) {
      refuse(
        "This link is for an assignment that this course does not have. Tell your instructor.",
      );
    }
    if (!assignment.published) refuse("Your instructor has not published this assignment yet.");
  }
  return assignment ? assignmentPage(courseId, assignment.id) : `${lmsPage(courseId)}?lost`;
}

export interface Entry {
  /** `null` while the person has yet to say whether an account here is theirs. */
  readonly session: Session | null;
  readonly goTo: string;
  /** There is something to ask, on the launch's own page. */
  readonly isKept: boolean;
}

/** Takes a launch as far as it goes without a question. */
export async function enter(launch: Launch, choice?: Choice): Promise<Entry> {
  if (choice && launch.accountId) refuse("This launch was used already.");
  const tie = await tieOf(launch);
  if (!tie && launch.role !== "instructor") {
    refuse("This course is not set up in Statecraft yet. Its instructor has to open it first.");
  }
  if (tie) await rememberServices(tie, launch);
  const goTo = tie && !launch.linking ? await destination(tie, launch) : null;
  const session = await admit(launch, tie, choice);
  if (session && goTo) {
    await closeLaunch(launch);
    return { session, goTo, isKept: false };
  }
  await keepLaunch({ ...launch, accountId: session?.id });
  return { session, goTo: launchPage(launch.id), isKept: true };
}
