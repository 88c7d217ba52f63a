import { homePage } from "../../../text/addresses";
import { postToAuth } from "./post-to-auth";

const UNSENT = "The server could not be reached. Check your connection, and that cookies are on.";

/** Gives the reason if it did not work. */
export async function signInWithPassword(form: FormData): Promise<string | undefined> {
  const [email, password] = [form.get("email") as string, form.get("password") as string];
  try {
    const next = await postToAuth("callback/credentials", {
      email,
      password,
      callbackUrl: homePage(),
    });
    const error = next.searchParams.get("error") ?? undefined;
    return error === "CredentialsSignin"
      ? "That email address, login or password is not right."
      : error;
  } catch {
    return UNSENT;
  }
}
