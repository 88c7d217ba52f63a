import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { sessionActor } from "@/app/_http/session";
import { CourseNav } from "@/lib/ui/screens/course/course-nav";
import { courseFor } from "./enter-course";

interface Props {
  params: Promise<{ course: string }>;
  children: ReactNode;
}

export default async function CourseLayout({ params, children }: Props): Promise<ReactNode> {
  const actor = await sessionActor();
  // The page sends a visitor to sign in, since only it knows where to come back to.
  if (!actor) return children;
  return (
    <>
      <CourseNav course={await orNotFound(courseFor(actor, (await params).course))} />
      {children}
    </>
  );
}
