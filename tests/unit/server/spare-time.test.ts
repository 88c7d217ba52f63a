import { expect, test } from "vitest";
import { SpareTime } from "@/lib/server/base/spare-time";

test("tasks run one at a time, also after a failure, with a rest only while the site is busy", async () => {
  const events = [];
  const busy = [true, false, false, false];
  const spareTime = new SpareTime(() => {
    const now = busy.shift();
    if (now) events.push("rest");
    return now;
  });
  const task = (name) => async () => {
    events.push(`start ${name}`);
    await new Promise(setImmediate);
    events.push(`end ${name}`);
    if (name === "b") throw new Error("failed");
    return name;
  };
  const settled = Promise.allSettled([..."abc"].map((name) => spareTime.run(task(name))));
  expect((await settled).map(({ value, reason }) => value ?? reason.message)).toEqual([
    "a",
    "failed",
    "c",
  ]);
  expect(events).toEqual(["start a", "end a", "rest", "start b", "end b", "start c", "end c"]);
});
