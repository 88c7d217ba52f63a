import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { problemsToTry } from "@/lib/server/work/practice/problems-to-try";
import { coursesPage } from "@/lib/text/addresses";
import { Welcome } from "@/lib/ui/screens/welcome/welcome";
import { sessionActor } from "./_http/session";

export default async function Home(): Promise<ReactNode> {
  if (await sessionActor()) redirect(coursesPage());
  return <Welcome problems={await problemsToTry()} />;
}
