import { expect, test } from "vitest";
import { inThread } from "@/lib/server/base/threads";

test("tasks that wait for a thread take their turns in order", async () => {
  const tasks = [..."abcdefgh"];
  const finished = [];
  await Promise.all(
    tasks.map(async (task) => finished.push(await inThread("background", "ping", task))),
  );
  expect(finished).toEqual(tasks);
});
