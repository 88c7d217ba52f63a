import { DEFAULT_NOTATION } from "../../automata/notation";
import { fillWithBuiltIns } from "../courses/built-in-course";
import type { Transaction } from "../db";
import type { Account } from "../generated/client";
import { toJson } from "../stored-json";

export const DEMO_COURSE_ID = "demo";

export async function createDemoCourse(
  transaction: Transaction,
  people: Record<"instructor" | "student", Account>,
): Promise<void> {
  const courseId = DEMO_COURSE_ID;
  await transaction.course.create({
    data: {
      id: courseId,
      title: "Automata and Regular Languages (demo)",
      timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
      notation: toJson(DEFAULT_NOTATION),
      members: {
        create: (["instructor", "student"] as const).map((role) => {
          const { id, name, email } = people[role];
          return { accountId: id, role, name, email };
        }),
      },
    },
  });

  await fillWithBuiltIns(transaction, {
    courseId,
    authorId: people.instructor.id,
    publishHomework: true,
    idPrefix: "demo-",
  });
}
