import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { signedIn } from "@/app/_http/page-guards";
import { coursesPage, newCoursePage } from "@/lib/text/addresses";
import { CourseFields } from "@/lib/ui/screens/course/course-fields";
import { ActionForm } from "@/lib/ui/primitives/forms/action-form";
import { Card } from "@/lib/ui/primitives/card";
import { Checkbox } from "@/lib/ui/primitives/field";
import { Hint } from "@/lib/ui/primitives/stack";
import { Page } from "@/lib/ui/primitives/page";
import { create } from "./actions";

export const metadata = { title: "New course" };

export default async function NewCourse(): Promise<ReactNode> {
  const actor = await signedIn(newCoursePage());
  if (!actor.mayCreateCourses) notFound();
  return (
    <Page title="New course" trail={[{ href: coursesPage(), label: "My courses" }]}>
      <Card>
        <ActionForm action={create} submitLabel="Create the course">
          <CourseFields />
          <div>
            <Checkbox name="builtIn" label="Start from the built-in course" />
            <Hint>
              Every built-in problem as practice, topic by topic, and a first homework as a draft.
            </Hint>
          </div>
        </ActionForm>
      </Card>
    </Page>
  );
}
