import * as z from "zod";
import { setupPage } from "../../text/addresses";
import { admitChange } from "../base/audit";
import { db, type Transaction } from "../base/db";
import { parseInput, ServiceError } from "../base/service-error";
import { settings } from "../base/settings";
import { requiredText } from "../base/text";
import { sessionOf, type Session } from "./actor";
import { hashPassword, newPasswordSchema } from "./passwords";
import { derivedSecret, sameSecret } from "../base/secrets";
import { emailSchema } from "./sign-in-name";
import { lockSite } from "../base/locks";

const administratorSchema = z.object({
  name: requiredText("your name"),
  email: emailSchema,
  password: newPasswordSchema,
});

function setupToken(): string {
  return derivedSecret("first administrator").toString("base64url");
}

async function hasAdministrator(client: Transaction): Promise<boolean> {
  return (await client.account.count({ where: { isAdministrator: true } })) > 0;
}

/** The link works until the site has an administrator. */
export async function firstAdministratorLink(): Promise<string | undefined> {
  if (await hasAdministrator(db())) return undefined;
  return new URL(setupPage(setupToken()), settings().url).href;
}

export async function isSetupToken(token: string, client: Transaction = db()): Promise<boolean> {
  return sameSecret(token, setupToken()) && !(await hasAdministrator(client));
}

export async function createFirstAdministrator(token: string, input: unknown): Promise<Session> {
  const { name, email, password } = parseInput(administratorSchema, input);
  return db().$transaction(async (transaction) => {
    await lockSite(transaction);
    if (!(await isSetupToken(token, transaction))) {
      throw new ServiceError("forbidden", "This link is wrong, or has already been used.");
    }
    if (await transaction.account.findUnique({ where: { email } })) {
      throw new ServiceError("conflict", `There is already an account for ${email}.`);
    }
    const passwordHash = await hashPassword(password);
    const account = await transaction.account.create({
      data: { name, email, passwordHash, isAdministrator: true, mayCreateCourses: true },
    });
    await admitChange(transaction, {
      actorId: account.id,
      courseId: null,
      action: "administrator.create",
      subjectId: account.id,
      details: { email },
    });
    return sessionOf(account);
  });
}
