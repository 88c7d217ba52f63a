import { fromDate } from "@internationalized/date";
import { DEFAULT_NOTATION } from "../../../automata/notation";
import { fillWithBuiltIns, type Homework } from "../../assignments/built-in-course";
import type { Transaction } from "../../base/db";
import type { Account } from "../../generated/client";
import { toJson } from "../../base/stored-json";
import { DEMO_COURSE_ID, DEMO_ITEM_PREFIX } from "../../courses/demo-ids";

/** One that is past its deadline, and one that is under way. */
function laterHomework(now: Date, timeZone: string): Homework[] {
  const endOfToday = fromDate(now, timeZone).set({
    hour: 23,
    minute: 59,
    second: 0,
    millisecond: 0,
  });
  const dueIn = (days: number): Homework["deadline"] => ({
    dueAt: endOfToday.add({ days }).toDate(),
    latePercentPerDay: 10,
  });
  return [
    {
      title: "Homework 2: Automata and expressions",
      slugs: ["contains-aab", "regex-no-11"],
      deadline: dueIn(-3),
    },
    {
      title: "Homework 3: Not regular",
      slugs: ["pump-equal-counts", "equal-counts-proof"],
      deadline: dueIn(7),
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
      title: "Automata and Regular Languages (demo)",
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
