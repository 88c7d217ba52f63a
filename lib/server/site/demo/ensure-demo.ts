import { hashPassword, isPassword } from "../../accounts/passwords";
import { derivedSecret } from "../../base/secrets";
import { db, type Transaction } from "../../base/db";
import type { Account } from "../../generated/client";
import { DEMO_COURSE_ID } from "../../courses/demo-ids";
import { createDemoCourse } from "./demo-course";
import { addSampleDispute } from "./sample-dispute";
import { addSampleWork } from "./sample-work";
import { lockSite } from "../../base/locks";

const PEOPLE = {
  instructor: { email: "instructor@example.edu", name: "Demo Instructor" },
  student: { email: "student@example.edu", name: "Demo Student" },
} as const;

type DemoRole = keyof typeof PEOPLE;

export interface DemoAccount {
  readonly role: DemoRole;
  readonly email: string;
  /** Left out once the account has another password. */
  readonly password?: string;
}

/** As random as the site's secret, and without characters that are easy to mistake. */
function demoPassword(role: DemoRole): string {
  const letters = "abcdefghijkmnpqrstuvwxyz23456789";
  const bytes = derivedSecret(`demo password of the ${role}`).subarray(0, 16);
  const text = Array.from(bytes, (byte) => letters.charAt(byte % letters.length)).join("");
  return text.replace(/(.{4})(?=.)/g, "$1-");
}

async function demoAccount(transaction: Transaction, role: DemoRole): Promise<Account> {
  const passwordHash = await hashPassword(demoPassword(role));
  return transaction.account.upsert({
    where: { email: PEOPLE[role].email },
    create: { ...PEOPLE[role], passwordHash, mayCreateCourses: role === "instructor" },
    update: {},
  });
}

async function describeAccount(role: DemoRole): Promise<DemoAccount> {
  const { email } = PEOPLE[role];
  const password = demoPassword(role);
  const account = await db().account.findUnique({ where: { email } });
  const unchanged = account?.passwordHash && (await isPassword(account.passwordHash, password));
  return unchanged ? { role, email, password } : { role, email };
}

/** Makes the demo course on the first start, and leaves it alone on later ones. */
export async function ensureDemo(): Promise<DemoAccount[]> {
  await db().$transaction(async (transaction) => {
    await lockSite(transaction);
    if (await transaction.course.findUnique({ where: { id: DEMO_COURSE_ID } })) return;
    const people = {
      instructor: await demoAccount(transaction, "instructor"),
      student: await demoAccount(transaction, "student"),
    };
    const now = new Date();
    await createDemoCourse(transaction, people, now);
    await addSampleWork(transaction, now);
    await addSampleDispute(transaction, now);
  });
  return Promise.all([describeAccount("instructor"), describeAccount("student")]);
}
