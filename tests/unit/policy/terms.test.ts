import { describe, expect, test } from "vitest";
import { daysLate, latePercent, nextChange } from "@/lib/policy/lateness";
import { mayExtend } from "@/lib/policy/permissions";
import { isInSection, sectionsIn } from "@/lib/policy/sections";
import { addGrants, NO_GRANT, phaseAt, termsOfItem } from "@/lib/policy/terms";
import { at, extension, HOMEWORK, termsOf } from "@/tests/support/terms";

const [EARLY, LATER, LATEST] = ["01", "05", "09"].map((day) => at(`2026-11-${day}T20:00-05:00`));

describe("a grace period", () => {
  const terms = termsOf({ graceMinutes: 15 });

  test.each([
    ["2026-10-31T20:15:00.000-04:00", 0, "open"],
    ["2026-10-31T20:15:00.001-04:00", 1, "late"],
    ["2026-11-01T20:15:00.000-05:00", 1, "late"],
    ["2026-11-01T20:15:00.001-05:00", 2, "late"],
  ])("%s is %i days late as the clocks go back", (time, days, phase) => {
    expect([daysLate(terms, at(time)), phaseAt(terms, at(time))]).toEqual([days, phase]);
  });

  test("it is so many real minutes, also when the clocks skip an hour during it", () => {
    const spring = termsOf({ dueAt: at("2026-03-08T01:55-05:00"), graceMinutes: 15 });
    expect(nextChange(spring, at("2026-03-01"))).toEqual(at("2026-03-08T03:10-04:00"));
    expect(daysLate(spring, at("2026-03-08T03:11-04:00"))).toBe(1);
  });

  test("an assignment that closes when it is due stays open through it", () => {
    const { closesAt } = termsOf({ graceMinutes: 15, closesAt: HOMEWORK.dueAt });
    expect(closesAt).toEqual(at("2026-10-31T20:15-04:00"));
  });
});

describe("extra days", () => {
  test.each([
    ["2026-10-31T20:00-04:00", "2026-11-02T20:00-05:00"],
    ["2026-03-07T20:00-05:00", "2026-03-09T20:00-04:00"],
  ])("keep the hour of %s across a change of the clocks", (due, own) => {
    const terms = termsOf({ dueAt: at(due), closesAt: at(due) }, { extraDays: 2 });
    expect(terms).toMatchObject({ dueAt: at(own), closesAt: at(own), accommodated: true });
    expect([terms.extended, latePercent(terms, at(own))]).toEqual([false, 0]);
  });

  test("count from a section's deadline, and not from the student's own", () => {
    const due = (holder) =>
      termsOf({ extensions: [extension({ ...holder, dueAt: LATER })] }, { extraDays: 4 }).dueAt;
    expect([due({ section: "A" }), due({ memberId: "m" })]).toEqual([LATEST, LATER]);
  });
});

describe("extensions", () => {
  test("one moves the opening either way, and a student's own beats their section's", () => {
    const opens = (...extensions) => termsOf({ opensAt: LATER, extensions }).opensAt;
    const ofSection = extension({ section: "A", opensAt: EARLY });
    expect(opens(ofSection)).toEqual(EARLY);
    expect(opens(ofSection, extension({ memberId: "m", opensAt: LATEST }))).toEqual(LATEST);
  });

  test("a second adds to the first", () => {
    const first = { ...NO_GRANT, opensAt: EARLY, dueAt: LATEST, extraAttempts: 1 };
    const second = { ...NO_GRANT, dueAt: LATER, extraAttempts: 2, extraMinutes: 5 };
    expect(addGrants(first, second)).toEqual({ ...first, extraAttempts: 3, extraMinutes: 5 });
  });

  test("a student in two sections has the better of each thing", () => {
    const extensions = [
      extension({ section: "Lab 1", dueAt: LATEST, extraAttempts: 1 }),
      extension({ section: "Lab 2", dueAt: LATER, extraAttempts: 2 }),
      extension({ section: "Lab", extraAttempts: 9 }),
    ];
    expect(termsOf({ extensions }, { section: "Lab 1 and Lab 2" })).toMatchObject({
      dueAt: LATEST,
      maxAttempts: 4,
    });
  });

  test.each([
    ["A, B, and C", "B", true],
    ["A, B, and C", "C", true],
    ["A and B", "A and B", true],
    ["Logic and Proof 1 and Lab 2", "Logic and Proof 1", true],
    ["Lab 10", "Lab 1", false],
    ["Sandwich", "wich", false],
    [null, "A", false],
  ])("somebody in %s is in %s: %s", (joined, section, expected) => {
    expect(isInSection(joined, section)).toBe(expected);
  });

  test("each of a student's sections can be chosen", () => {
    expect(sectionsIn("A, B, and C")).toEqual(["A, B, and C", "A", "B", "C"]);
  });

  test("TAs give them only where the course lets them, and students never", () => {
    const who = (tasMayExtend) =>
      ["instructor", "ta", "student"].filter((role) => mayExtend(role, { tasMayExtend }));
    expect([who(false), who(true)]).toEqual([["instructor"], ["instructor", "ta"]]);
  });
});

test("an item's cap takes the place of the assignment's, and an extension adds to it", () => {
  const extensions = [extension({ memberId: "m", extraAttempts: 1 })];
  const cap = (ofAssignment, maxAttempts) =>
    termsOfItem(termsOf({ maxAttempts: ofAssignment, extensions }), { maxAttempts }).maxAttempts;
  expect([cap(5, null), cap(5, 2), cap(null, 2), cap(null, null)]).toEqual([6, 3, 3, null]);
});
