import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attemptsLeft } from "@/lib/policy/attempts";
import { gradeItem, pointsFor, total } from "@/lib/policy/grade";
import { daysLate, latePercent, nextChange } from "@/lib/policy/lateness";
import { solutionIsOpen } from "@/lib/policy/solutions";
import { ANYBODY, phaseAt } from "@/lib/policy/terms";
import { isOverForAll } from "@/lib/policy/visibility";
import { seeded } from "@/tests/support/random-machines";
import {
  at,
  attempt,
  extension,
  graded,
  HOMEWORK as assignment,
  termsOf as terms,
} from "@/tests/support/terms";

const ON_TIME = "2026-10-31T19:00-04:00";
const DAY_LATE = "2026-10-31T21:00-04:00";
const limit = { id: 1, graderVersion: 1, inForce: true, outcome: "limit", score: null };
const grade = (attempts, changes = {}, override = undefined) =>
  gradeItem({ outOf: 10, terms: terms(changes), attempts, override });

describe("lateness", () => {
  test.each([
    ["2026-10-31T20:00:00.000-04:00", 0],
    ["2026-10-31T20:00:00.001-04:00", 1],
    ["2026-10-31T21:00-04:00", 1],
    ["2026-11-01T19:30-05:00", 1],
    ["2026-11-01T20:00-05:00", 1],
    ["2026-11-01T20:01-05:00", 2],
    ["2027-10-31T20:00-04:00", 365],
  ])("received at %s is %i days late, across the end of summer time", (time, days) => {
    expect(daysLate(terms(), at(time))).toBe(days);
  });

  test("a day of 23 hours ends on the clock too", () => {
    const spring = terms({ dueAt: at("2026-03-07T20:00-05:00") });
    expect(daysLate(spring, at("2026-03-08T20:00-04:00"))).toBe(1);
    expect(daysLate(spring, at("2026-03-08T20:30-04:00"))).toBe(2);
  });

  test("the penalty stops at everything", () => {
    expect(latePercent(terms(), at("2026-12-31T00:00Z"))).toBe(100);
  });

  test("the warning holds until the next change, and no longer", () => {
    const closing = terms({ closesAt: at("2026-11-04T09:00-05:00") });
    const cost = (time) => [phaseAt(closing, time), latePercent(closing, time)].join();
    const times = fc.date({ min: at("2026-10-29"), max: closing.closesAt, noInvalidDate: true });
    fc.assert(
      fc.property(times, (now) => {
        const change = nextChange(closing, now);
        expect(cost(change)).toBe(cost(now));
        expect(cost(at(change.getTime() + 1))).not.toBe(cost(now));
      }),
      seeded(200),
    );
  });
});

describe("extensions", () => {
  const dueAt = at("2026-11-05T20:00-05:00");

  test("one granted afterwards removes the penalty", () => {
    const attempts = [attempt(DAY_LATE, graded(1))];
    expect(grade(attempts).points).toBe(9);
    expect(grade(attempts, { extensions: [extension({ memberId: "m", dueAt })] }).points).toBe(10);
    expect(grade(attempts, { extensions: [extension({ section: "A", dueAt })] }).points).toBe(10);
  });

  test("somebody else's changes nothing", () => {
    const extensions = [
      extension({ memberId: "other", dueAt }),
      extension({ section: "B", dueAt }),
    ];
    expect(terms({ extensions })).toEqual(terms());
  });

  test("the assignment stays open until the new due time", () => {
    const extensions = [extension({ memberId: "m", dueAt, extraAttempts: 3 })];
    expect(terms({ closesAt: assignment.dueAt, extensions })).toMatchObject({
      closesAt: dueAt,
      maxAttempts: 5,
    });
  });

  test("one that the deadline has overtaken takes no time away", () => {
    const extensions = [extension({ memberId: "m", dueAt: at("2026-10-01") })];
    expect(terms({ extensions }).dueAt).toEqual(assignment.dueAt);
  });
});

describe("the grade of an item", () => {
  test("the best attempt counts after its penalty", () => {
    expect(grade([attempt(ON_TIME, graded(0.95)), attempt(DAY_LATE, graded(1))]).points).toBe(9.5);
  });

  test("the last counts if the instructor says so, unless it was given back", () => {
    const last = { countedAttempt: "last" };
    const first = attempt(ON_TIME, graded(1));
    expect(grade([first, attempt(DAY_LATE, graded(0.5))], last).points).toBe(4.5);
    expect(grade([first, attempt(DAY_LATE)], last)).toEqual({ status: "pending" });
    expect(grade([first, attempt(DAY_LATE, limit)], last)).toMatchObject({
      points: 10,
      provisional: true,
    });
  });

  test("a person's mark gets the same penalty, and outlives a later grading", () => {
    const mark = { id: 2, graderVersion: null, outcome: "graded", score: 0.5 };
    expect(grade([attempt(DAY_LATE, graded(0), mark, graded(1, 3))]).points).toBe(4.5);
  });

  test("zero, nothing, not yet graded and excused differ", () => {
    expect(grade([attempt(ON_TIME, graded(0))])).toMatchObject({ status: "graded", points: 0 });
    expect(grade([])).toEqual({ status: "none" });
    expect(grade([attempt(ON_TIME)])).toEqual({ status: "pending" });
    expect(grade([attempt(ON_TIME, limit)])).toEqual({ status: "pending" });
    expect(grade([], {}, { points: null })).toEqual({ status: "excused" });
  });

  test("an override stands whatever the results are", () => {
    expect(grade([attempt(DAY_LATE, graded(1))], {}, { points: 3 }).points).toBe(3);
  });

  test("rounding never gives a wrong answer full marks", () => {
    expect(pointsFor(0.9999, 10)).toBe(9.99);
    expect(pointsFor(0.5, 2.01)).toBe(1.01);
    expect(pointsFor(0.5, 0)).toBe(0);
  });

  test("a pending attempt is held, and one over a limit is given back", () => {
    expect(attemptsLeft(terms(), [attempt(ON_TIME), attempt(ON_TIME, limit)])).toBe(1);
  });
});

test("a total leaves out what is excused, and says when more may come", () => {
  const points = (value) => ({
    outOf: 1,
    grade: { status: "graded", points: value, provisional: false },
  });
  const other = (status) => ({ outOf: 5, grade: { status } });
  expect(total([points(0.1), points(0.2), other("excused"), other("pending")])).toEqual({
    outOf: 7,
    grade: { status: "graded", points: 0.3, provisional: true },
  });
  expect(total([other("excused")]).grade.status).toBe("excused");
  expect(total([other("none"), other("pending")]).grade.status).toBe("pending");
});

describe("solutions", () => {
  const closesAt = at("2026-11-02T20:00-05:00");
  const opens = (solutionsOpen, attempts, now = ON_TIME, extensions = []) => {
    const rules = { ...assignment, closesAt, solutionsOpen, extensions };
    const overForAll = isOverForAll(rules, [{ ...ANYBODY, id: "other" }], "UTC", at(now));
    const work = { outOf: 10, terms: terms(rules), attempts };
    return solutionIsOpen(solutionsOpen, work, { level: "witness", overForAll });
  };
  const [wrong, right] = [attempt(ON_TIME, graded(0.5)), attempt(ON_TIME, graded(1))];

  test.each([
    ["never", [right, right], false],
    ["afterAttempt", [], false],
    ["afterAttempt", [wrong], true],
    ["whenFinished", [wrong], false],
    ["whenFinished", [right], true],
    ["whenFinished", [wrong, wrong], true],
    ["whenFinished", [wrong, attempt(ON_TIME)], false],
    ["whenFinished", [wrong, attempt(ON_TIME, limit)], false],
    ["afterClosing", [right, right], false],
  ])("%s, case %#", (setting, attempts, expected) => {
    expect(opens(setting, attempts)).toBe(expected);
  });

  test("closing opens them only once a classmate's extension has ended too", () => {
    const theirs = [extension({ memberId: "other", dueAt: at("2026-11-09T12:00Z") })];
    expect(opens("afterClosing", [], closesAt)).toBe(false);
    expect(opens("afterClosing", [], "2026-11-04")).toBe(true);
    expect(opens("afterClosing", [], "2026-11-04", theirs)).toBe(false);
    expect(opens("afterClosing", [], "2026-11-10", theirs)).toBe(true);
    expect(opens("never", [right], "2026-11-10")).toBe(false);
  });
});
