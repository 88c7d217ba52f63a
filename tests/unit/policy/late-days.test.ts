import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addDays } from "@/lib/policy/clock";
import { gradeItem } from "@/lib/policy/grade";
import { lateDaysSpentBy, spendLateDays, takesLateDays } from "@/lib/policy/late-days";
import { latePercent } from "@/lib/policy/lateness";
import { seeded } from "@/tests/support/random-machines";
import { at, attempt, extension, graded, HOMEWORK, termsOf, ZONE } from "@/tests/support/terms";

/** One student's terms on each assignment, which is its rules and the times of their answers. */
function term(budget, assignments, student = {}) {
  const work = assignments.map(({ times, ...rules }) => ({
    terms: termsOf(rules, student),
    usual: termsOf({ ...rules, extensions: [] }),
    receipts: times.map(at),
  }));
  return spendLateDays(budget, work).map((lateDays, index) => ({ ...work[index].terms, lateDays }));
}

function charges(budget, assignments) {
  return term(budget, assignments).map((terms, index) => ({
    used: terms.lateDays.used,
    lost: assignments[index].times.map((time) => latePercent(terms, at(time))),
  }));
}

const SECOND = { dueAt: at("2026-11-07T20:00-05:00") };

describe("late days", () => {
  test.each([
    ["2026-10-31T20:00-04:00", "2026-11-01T19:30-05:00", 1, 0],
    ["2026-10-31T20:00-04:00", "2026-11-01T20:01-05:00", 2, 0],
    ["2026-10-31T20:00-04:00", "2026-11-02T20:01-05:00", 2, 10],
    ["2026-03-07T20:00-05:00", "2026-03-08T20:00-04:00", 1, 0],
    ["2026-03-07T20:00-05:00", "2026-03-08T20:30-04:00", 2, 0],
  ])("due %s and received %s, over a change of the clocks", (due, time, used, lost) => {
    expect(charges(2, [{ dueAt: at(due), times: [time] }])).toEqual([{ used, lost: [lost] }]);
  });

  test("one day covers every answer of that day, and the grace period takes none", () => {
    const times = ["2026-10-31T20:05-04:00", "2026-11-01T09:00-05:00", "2026-11-01T20:05-05:00"];
    expect(charges(3, [{ graceMinutes: 10, times }])).toEqual([{ used: 1, lost: [0, 0, 0] }]);
    expect(charges(3, [{ graceMinutes: 10, times: [times[0]] }])[0].used).toBe(0);
  });

  test("going back to old homework takes no day from later homework", () => {
    const work = [{ times: ["2026-11-09T12:00Z"] }, { ...SECOND, times: ["2026-11-08T12:00Z"] }];
    expect(charges(2, work)).toEqual([
      { used: 1, lost: [80] },
      { used: 1, lost: [0] },
    ]);
  });

  test.each([[{ dueAt: at("2026-11-03T20:00-05:00") }], [{ excuse: "Ill" }]])(
    "%o, granted afterwards, gives the days back to other work",
    (granted) => {
      const first = { times: ["2026-11-02T12:00Z"] };
      const second = { ...SECOND, times: ["2026-11-08T12:00Z"] };
      expect(charges(2, [first, second])[1]).toEqual({ used: 0, lost: [10] });
      const extensions = [extension({ memberId: "m", ...granted })];
      expect(charges(2, [{ ...first, extensions }, second])).toMatchObject([
        { used: 0 },
        { used: 1, lost: [0] },
      ]);
    },
  );

  test("what a day covered stays covered when an extension frees it for other work", () => {
    const extensions = [extension({ memberId: "m", dueAt: at("2026-11-01T08:00-05:00") })];
    const first = { extensions, times: ["2026-10-31T21:00-04:00", "2026-11-01T18:00-05:00"] };
    const [{ lost }] = charges(1, [first, { times: ["2026-11-01T12:00-05:00"] }]);
    expect(lost).toEqual([0, 0]);
  });

  test("none is spent where lateness costs nothing, or the instructor allows none", () => {
    const usual = { ...HOMEWORK, allowsLateDays: true, published: true, isPractice: false };
    expect(takesLateDays(usual)).toBe(true);
    const exceptions = {
      latePercentPerDay: 0,
      dueAt: null,
      allowsLateDays: false,
      isPractice: true,
    };
    for (const [name, value] of Object.entries(exceptions)) {
      expect(takesLateDays({ ...usual, [name]: value }), name).toBe(false);
    }
  });
});

describe.each([["2026-10-29"], ["2026-03-05"]])(
  "in the week of the clock change after %s",
  (day) => {
    // Deadlines are in the afternoon or evening: an hour that the clock skips has no "day later".
    const deadline = (days, minutes) =>
      at(at(`${day}T16:00Z`).getTime() + (days * 1440 + minutes) * 60_000);
    const someDeadline = fc.tuple(fc.nat(4), fc.nat(600)).map((parts) => deadline(...parts));
    const someTime = fc.nat(6 * 24).map((hours) => deadline(0, hours * 60 + 7));
    const assignments = fc.array(
      fc.record({
        dueAt: someDeadline,
        graceMinutes: fc.constantFrom(0, 15),
        latePercentPerDay: fc.constantFrom(10, 35, 100),
        countedAttempt: fc.constantFrom("best", "last"),
        times: fc.array(someTime, { minLength: 1, maxLength: 4 }),
      }),
      { minLength: 1, maxLength: 3 },
    );
    const budgets = fc.nat(4);

    const points = (budget, all, student) =>
      term(budget, all, student).map((terms, index) => {
        const attempts = all[index].times.map((time, n) => attempt(time, graded(1 - n / 5)));
        return gradeItem({ outOf: 10, terms, attempts }).points;
      });
    const onFirst = ([first, ...rest], change) => [{ ...first, ...change(first) }, ...rest];
    const expectNoLower = (before, after) =>
      before.forEach((old, index) => expect(after[index]).toBeGreaterThanOrEqual(old));
    const holds = (...parts) => fc.assert(fc.property(...parts), seeded(150));

    test("an extension or an accommodation lowers no grade", () => {
      const holders = fc.constantFrom({ memberId: "m" }, { section: "A" });
      holds(
        budgets,
        assignments,
        someDeadline,
        holders,
        fc.nat(2),
        (budget, all, dueAt, holder, extraDays) => {
          const extended = onFirst(all, () => ({ extensions: [extension({ ...holder, dueAt })] }));
          expectNoLower(points(budget, all), points(budget, extended, { extraDays }));
        },
      );
    });

    test("more late days, or a deadline that is days later, lower no grade", () => {
      holds(budgets, assignments, fc.nat(2), fc.nat(2), (budget, all, more, days) => {
        const later = onFirst(all, ({ dueAt }) => ({ dueAt: addDays(dueAt, days, ZONE) }));
        expectNoLower(points(budget, all), points(budget + more, later));
      });
    });

    test("nor does any later deadline or longer grace, unless assignments compete for late days", () => {
      holds(budgets, assignments, someDeadline, fc.nat(720), (budget, all, other, minutes) => {
        const later = onFirst(all, ({ dueAt, graceMinutes }) => ({
          dueAt: other > dueAt ? other : dueAt,
          graceMinutes: graceMinutes + minutes,
        }));
        expectNoLower(points(0, all), points(0, later));
        expectNoLower(points(budget, all.slice(0, 1)), points(budget, later.slice(0, 1)));
      });
    });

    test("the warning equals the charge, for good, and the budget is never overspent", () => {
      holds(budgets, assignments, someDeadline, (budget, plain, dueAt) => {
        const all = onFirst(plain, () => ({ extensions: [extension({ memberId: "m", dueAt })] }));
        const answers = all
          .flatMap(({ times }, index) => times.map((time) => ({ index, time })))
          .sort((a, b) => a.time - b.time);
        const sent = all.map((one) => ({ ...one, times: [] }));
        const inTheEnd = term(budget, all);
        let left = budget;
        for (const { index, time } of answers) {
          const warned = term(budget, sent)[index];
          expect(latePercent(inTheEnd[index], time)).toBe(latePercent(warned, time));
          left -= lateDaysSpentBy(warned, time);
          sent[index].times.push(time);
        }
        expect(inTheEnd[0].lateDays.left).toBe(left);
        expect(left).toBeGreaterThanOrEqual(0);
      });
    });
  },
);

test("more time never ends a quiz sooner", () => {
  const upTo = (most) => fc.tuple(fc.nat(most), fc.nat(most)).map(([a, b]) => [a, a + b]);
  const start = at("2026-11-01T05:00Z");
  fc.assert(
    fc.property(fc.array(upTo(90), { minLength: 5, maxLength: 5 }), (pairs) => {
      const [sooner, later] = [0, 1].map((side) => {
        const [limit, window, addedMinutes, extraMinutes, percent] = pairs.map(
          (pair) => pair[side],
        );
        const quiz = {
          ...{ isQuiz: true, dueAt: null, timeLimitMinutes: limit + 1, addedMinutes },
          closesAt: at(start.getTime() + window * 60_000),
          extensions: [extension({ memberId: "m", extraMinutes })],
        };
        const sitting = { startedAt: start, finishedAt: null, itemIds: [] };
        return termsOf(quiz, { timeFactor: 1 + percent / 100 }, sitting).closesAt.getTime();
      });
      expect(later).toBeGreaterThanOrEqual(sooner);
    }),
    seeded(200),
  );
});
