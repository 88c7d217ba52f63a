import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { signedIn } from "@/app/_http/page-guards";
import { coursesPage, newCoursePage } from "@/lib/text/addresses";
import { NewCourseFields } from "@/lib/ui/screens/course/new-course-fields";
import { ActionForm } from "@/lib/ui/primitives/forms/action-form";
import { Card } from "@/lib/ui/primitives/card";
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
          <NewCourseFields />
        </ActionForm>
      </Card>
    </Page>
  );
}
