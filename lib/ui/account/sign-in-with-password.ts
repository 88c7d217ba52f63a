const OFFLINE = "The server could not be reached. Check your connection and try again.";

/** Gives the reason if it did not work. */
export async function signInWithPassword(form: FormData): Promise<string | undefined> {
  try {
    const { signIn } = await import("next-auth/react");
    const credentials = { email: form.get("email"), password: form.get("password") };
    const reply = await signIn("credentials", { ...credentials, redirect: false });
    if (!reply) return OFFLINE;
    if (reply.error === "CredentialsSignin")
      return "That email address, login or password is not right.";
    return reply.error ?? undefined;
  } catch {
    return OFFLINE;
  }
}
