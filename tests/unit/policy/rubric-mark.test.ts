import fc from "fast-check";
import { expect, test } from "vitest";
import { tally } from "@/lib/policy/rubric-mark";

const quarters = (min, max) => fc.integer({ min: 4 * min, max: 4 * max }).map((n) => n / 4);
const within = (value, most) => Math.max(0, Math.min(most, value));
const sum = (values) => values.reduce((a, b) => a + b, 0);

test("adding up shares gives what adding up points gives, and full marks exactly", () => {
  const row = fc.record({ points: quarters(1, 7), given: quarters(0, 9), change: quarters(-1, 1) });
  const property = fc.property(fc.array(row, { minLength: 1 }), quarters(-1, 1), (drawn, whole) => {
    const rubric = drawn.map((one, id) => ({
      ...one,
      id,
      title: `Row ${id}`,
      given: within(one.given, one.points),
    }));
    const total = sum(rubric.map(({ points }) => points));
    const comments = [
      ...rubric.map(({ id, title, change, points }) => ({
        id,
        rowTitles: [title],
        share: change / points,
      })),
      { id: -1, rowTitles: [], share: whole / total },
      { id: -2, rowTitles: ["A row that has gone"], share: -1 },
    ];
    const rows = rubric.map(({ title, given, points }) => ({ title, share: given / points }));
    const { score } = tally({ rows, commentIds: comments.map(({ id }) => id) }, rubric, comments);
    const earned = sum(rubric.map(({ given, change, points }) => within(given + change, points)));
    const expected = within(earned + whole, total) / total;
    expect(score).toBeCloseTo(expected, 9);
    expect(score === 1).toBe(expected === 1);
  });
  fc.assert(property, { seed: 17, numRuns: 500 });
});
