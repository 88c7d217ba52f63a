import { Download, Plus, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { listProblems } from "@/lib/server/problems/list-problems";
import {
  editProblemPage,
  newProblemPage,
  problemExportRoute,
  problemImportPage,
  problemsPage,
} from "@/lib/text/addresses";
import { ProblemBrowser } from "@/lib/ui/screens/authoring/browse/problem-browser";
import { courseTime } from "@/lib/text/course-wording";
import { kindLabel } from "@/lib/exercises/registry";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { LinkList } from "@/lib/ui/primitives/link-list";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import type { CoursePageProps } from "../enter-course";
import { enterProblems } from "./enter-problems";

export const metadata = { title: "Problems" };

export default async function Problems({ params }: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await params;
  const { actor, course, edits } = await enterProblems(courseId, problemsPage(courseId), "review");
  const { problems, drafts } = await listProblems(actor, course.id);
  return (
    <Page
      title="Problems"
      lead="Students see a problem only once you add it to an assignment."
      actions={
        <>
          {problems.some(({ builtIn }) => !builtIn) && (
            <a href={problemExportRoute(course.id, [])} download className={buttonClass()}>
              <Download /> Export all
            </a>
          )}
          {edits && (
            <>
              <Link href={problemImportPage(courseId)} className={buttonClass()}>
                <Upload /> Import
              </Link>
              <Link href={newProblemPage(courseId)} className={buttonClass({ variant: "primary" })}>
                <Plus /> New problem
              </Link>
            </>
          )}
        </>
      }
    >
      {edits && drafts.length > 0 && (
        <Card flush title="Your drafts">
          <LinkList
            rows={drafts.map(({ problemId, title, kind, savedAt }) => ({
              href: editProblemPage(courseId, problemId),
              title: title || "Untitled",
              detail: `${kindLabel(kind)} · ${courseTime(savedAt, course.timeZone)}`,
            }))}
          />
        </Card>
      )}
      <ProblemBrowser courseId={course.id} problems={problems} />
    </Page>
  );
}
