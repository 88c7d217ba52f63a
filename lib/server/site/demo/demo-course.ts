import { fromDate } from "@internationalized/date";
import { DEFAULT_NOTATION } from "../../../automata/notation";
import { fillWithBuiltIns, type Homework } from "../../assignments/built-in-course";
import type { Transaction } from "../../base/db";
import type { Account } from "../../generated/client";
import { toJson } from "../../base/stored-json";
import { DEMO_COURSE_ID, DEMO_ITEM_PREFIX } from "../../courses/demo-ids";

/** One that is past its deadline, some that are under way, and a quiz that is open. */
function laterHomework(now: Date, timeZone: string): Homework[] {
  const endOfToday = fromDate(now, timeZone).set({
    hour: 23,
    minute: 59,
    second: 0,
    millisecond: 0,
  });
  const inDays = (days: number): Date => endOfToday.add({ days }).toDate();
  const dueIn = (days: number): Homework["terms"] => ({
    dueAt: inDays(days),
    latePercentPerDay: 10,
    disputeDays: 14,
  });
  return [
    {
      title: "Homework 2: Automata and expressions",
      slugs: ["contains-aab", "regex-no-11"],
      terms: dueIn(-3),
    },
    {
      title: "Homework 3: Not regular",
      slugs: ["pump-equal-counts", "equal-counts-proof"],
      terms: dueIn(7),
    },
    {
      title: "Homework 4: Grammars and stacks",
      slugs: ["cfg-brackets", "pda-anbn"],
      terms: dueIn(14),
    },
    { title: "Homework 5: Turing machines", slugs: ["tm-ends-with-ab"], terms: dueIn(21) },
    {
      title: "Quiz 1: Regular languages",
      slugs: ["exactly-two-ones", "regex-contains-101"],
      terms: { isQuiz: true, timeLimitMinutes: 30, opensAt: inDays(-3), closesAt: inDays(10) },
    },
  ];
}

export async function createDemoCourse(
  transaction: Transaction,
  people: Record<"instructor" | "student", Account>,
  now: Date,
): Promise<void> {
  const courseId = DEMO_COURSE_ID;
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  await transaction.course.create({
    data: {
      id: courseId,
      title: "Theory of Computation (demo)",
      timeZone,
      notation: toJson(DEFAULT_NOTATION),
      members: {
        create: (["instructor", "student"] as const).map((role) => {
          const { id, name, email } = people[role];
          return { accountId: id, role, name, email, login: `demo.${role}` };
        }),
      },
    },
  });

  await fillWithBuiltIns(transaction, {
    courseId,
    authorId: people.instructor.id,
    publishHomework: true,
    idPrefix: DEMO_ITEM_PREFIX,
    moreHomework: laterHomework(now, timeZone),
  });
}
