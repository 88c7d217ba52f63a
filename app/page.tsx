import { redirect } from "next/navigation";
import { coursesPage, signInPage } from "@/lib/text/addresses";
import { sessionActor } from "./_http/session";

export default async function Home(): Promise<never> {
  redirect((await sessionActor()) ? coursesPage() : signInPage());
}
