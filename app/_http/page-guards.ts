import { notFound, redirect } from "next/navigation";
import type { Actor } from "@/lib/server/accounts/actor";
import { isServiceError } from "@/lib/server/base/service-error";
import { signInFirstPage } from "@/lib/text/addresses";
import { sessionActor } from "./session";

/** Sends a visitor to sign in, and afterwards back to `path`. */
export async function signedIn(path: string): Promise<Actor> {
  return (await sessionActor()) ?? redirect(signInFirstPage(path));
}

/** A page that the actor may not see looks like one that does not exist. */
export async function orNotFound<Value>(loading: Promise<Value>): Promise<Value> {
  try {
    return await loading;
  } catch (error) {
    if (isServiceError(error) && ["not-found", "forbidden"].includes(error.code)) notFound();
    throw error;
  }
}
