import { describe, expect, test } from "vitest";
import { gradeItem } from "@/lib/policy/grade";
import { drawItems, isNewerThanAttempts, isSet, isUndrawn, quizState } from "@/lib/policy/quiz";
import { solutionIsOpen } from "@/lib/policy/solutions";
import { phaseAt } from "@/lib/policy/terms";
import { isOverForAll, visibleLevel } from "@/lib/policy/visibility";
import {
  at,
  attempt,
  extension,
  graded,
  HOMEWORK,
  STUDENT,
  termsOf,
  ZONE,
} from "@/tests/support/terms";

const time = (clock) => at(`2026-10-05T${clock}-04:00`);
const QUIZ = {
  ...HOMEWORK,
  isQuiz: true,
  opensAt: time("10:00"),
  dueAt: null,
  closesAt: time("12:00"),
  timeLimitMinutes: 50,
};
const started = (clock, more = {}) => ({
  startedAt: time(clock),
  finishedAt: null,
  itemIds: [],
  ...more,
});
const extraTen = { extensions: [extension({ memberId: "m", extraMinutes: 10 })] };

describe("a student's time", () => {
  test.each([
    ["runs from their own start", {}, {}, "10:20", "11:10"],
    ["ends with the window", {}, {}, "11:30", "12:00"],
    ["is the window where there is no limit", { timeLimitMinutes: null }, {}, "10:20", "12:00"],
    ["is multiplied by their factor", {}, { timeFactor: 1.5 }, "10:00", "11:15"],
    ["is rounded up to a minute", {}, { timeFactor: 1.25 }, "10:00", "11:03"],
    ["is not rounded up for a float's sake", {}, { timeFactor: 1.1 }, "10:00", "10:55"],
    ["is not lost to the window when multiplied", {}, { timeFactor: 2 }, "11:10", "12:50"],
    ["stays on its day despite extra days", {}, { extraDays: 2 }, "11:30", "12:00"],
    ["grows by their extra minutes", extraTen, {}, "10:00", "11:00"],
    ["grows past the window by those", extraTen, {}, "11:30", "12:10"],
    ["grows by what is added for all", { addedMinutes: 10 }, { timeFactor: 1.5 }, "10:00", "11:30"],
  ])("%s", (_, rules, student, start, end) => {
    const terms = termsOf({ ...QUIZ, ...rules }, student, started(start));
    expect(terms.closesAt).toEqual(time(end));
    const after = at(time(end).getTime() + 1);
    expect([quizState(terms, time(end)), quizState(terms, after)]).toEqual(["working", "finished"]);
  });

  test.each([
    ["2026-11-01T01:30-04:00", "2026-11-01T01:20-05:00"],
    ["2026-03-08T01:30-05:00", "2026-03-08T03:20-04:00"],
  ])("from %s is 50 real minutes, though the clocks change", (start, end) => {
    const sitting = { ...started("10:00"), startedAt: at(start) };
    expect(termsOf({ ...QUIZ, closesAt: null }, {}, sitting).closesAt).toEqual(at(end));
  });

  test("ends when they finish", () => {
    const terms = termsOf(QUIZ, {}, started("10:00", { finishedAt: time("10:05") }));
    expect(phaseAt(terms, time("10:06"))).toBe("closed");
  });
});

describe("the problems of a quiz", () => {
  const ids = ["a", "b", "c", "d"];

  test("none is shown before the start, and then only those drawn", () => {
    const shown = (sitting) => ids.filter((id) => isSet(termsOf(QUIZ, {}, sitting), id));
    expect(shown(null)).toEqual([]);
    expect(shown(started("10:00"))).toEqual(ids);
    expect(shown(started("10:00", { itemIds: ["b", "d"] }))).toEqual(["b", "d"]);
  });

  test("every choice of 2 from 4 is as likely, over all 24 runs of the dice", () => {
    const counts = {};
    for (let run = 0; run < 24; run++) {
      let rest = run;
      const roll = (bound) => [rest % bound, (rest = Math.floor(rest / bound))][0];
      const drawn = drawItems(ids, 2, roll).join("");
      counts[drawn] = (counts[drawn] ?? 0) + 1;
    }
    expect(counts).toEqual({ ab: 4, ac: 4, ad: 4, bc: 4, bd: 4, cd: 4 });
  });

  test("those not drawn count neither way, and a missed quiz is out of as many", () => {
    const counted = (sitting, attempts = []) => {
      const terms = termsOf({ ...QUIZ, drawCount: 2 }, {}, sitting);
      return ids.filter((id, index) => {
        const undrawn = isUndrawn(terms, id, index);
        return gradeItem({ outOf: 1, terms, attempts, undrawn }).status !== "excused";
      });
    };
    expect(counted(started("10:00", { itemIds: ["b", "d"] }))).toEqual(["b", "d"]);
    expect(counted(null)).toHaveLength(2);
    expect(counted(null, [attempt(time("10:00"), graded(1))])).toEqual(ids);
  });
});

test.each([
  [[], true],
  [[{ receivedAt: time("10:10"), answerHash: "old" }], true],
  [[{ receivedAt: time("10:10"), answerHash: "new" }], false],
  [[{ receivedAt: time("10:30"), answerHash: "old" }], false],
])(
  "a draft is handed in only if it is newer than the last attempt, case %#",
  (attempts, expected) => {
    expect(isNewerThanAttempts({ savedAt: time("10:20"), answerHash: "new" }, attempts)).toBe(
      expected,
    );
  },
);

describe("everybody's time", () => {
  const over = (clock, students = [], extensions = []) =>
    isOverForAll({ ...QUIZ, extensions }, students, ZONE, time(clock));
  const slow = { ...STUDENT, timeFactor: 2 };
  const makeUp = { closesAt: time("18:00") };

  test("is over when the window closes", () => {
    expect([over("12:00"), over("12:01")]).toEqual([false, true]);
  });

  test("waits for an accommodation, unless that student's own time is over", () => {
    expect([over("12:01", [slow]), over("12:51", [slow])]).toEqual([false, true]);
    expect(over("12:01", [{ ...slow, sitting: started("10:00") }])).toBe(true);
  });

  test("waits for extensions, but not for a student who is excused", () => {
    expect(over("13:00", [], [extension({ section: "B", ...makeUp })])).toBe(false);
    const own = extension({ memberId: "m", ...makeUp });
    expect(over("13:00", [STUDENT], [own])).toBe(false);
    expect(over("13:00", [STUDENT], [{ ...own, excuse: "Ill" }])).toBe(true);
  });
});

describe("what a student sees of their marks", () => {
  const [working, closed] = [time("11:00"), time("13:00")];
  const [quiz, homework] = [termsOf(QUIZ), termsOf({ dueAt: null, closesAt: QUIZ.closesAt })];

  test.each([
    ["atOnce", false, "witness", homework, working, false, "witness"],
    ["atOnce", false, "receipt", homework, working, false, "receipt"],
    ["atOnce", false, "receipt", homework, closed, false, "verdict"],
    ["afterEverybody", false, "witness", quiz, closed, false, "receipt"],
    ["afterEverybody", false, "witness", quiz, closed, true, "witness"],
    ["afterEverybody", true, "witness", quiz, closed, false, "witness"],
    ["afterEverybody", true, "witness", quiz, working, false, "receipt"],
    ["byHand", false, "witness", homework, closed, true, "receipt"],
    ["byHand", true, "witness", homework, working, false, "witness"],
  ])("%s, released: %s, case %#", (marksRelease, marksReleased, feedbackLevel, ...rest) => {
    const [terms, now, overForAll, expected] = rest;
    const rules = { marksRelease, marksReleased, feedbackLevel };
    expect(visibleLevel(rules, { role: "student", terms, now, overForAll })).toBe(expected);
    expect(visibleLevel(rules, { role: "ta", terms, now, overForAll })).toBe("solution");
  });

  test("no solution opens while they are held", () => {
    const work = { outOf: 1, terms: quiz, attempts: [] };
    const opens = (level) => solutionIsOpen("afterClosing", work, { level, overForAll: true });
    expect([opens("receipt"), opens("verdict")]).toEqual([false, true]);
  });
});
