import { redirect } from "next/navigation";
import { sessionActor } from "./_http/session";

export default async function Home(): Promise<never> {
  redirect((await sessionActor()) ? "/courses" : "/sign-in");
}
