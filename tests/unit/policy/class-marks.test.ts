import { expect, test } from "vitest";
import { averageOf } from "@/lib/policy/class-marks";
import { surnameFirst } from "@/lib/policy/surname";

test.each([
  ["Ada King Lovelace", "Lovelace Ada King"],
  ["García Márquez, Gabriel", "García Márquez Gabriel"],
  ["Martin King, Jr.", "King Martin"],
  ["Sam Lee (they/them)", "Lee Sam"],
  ["Euclid", "Euclid"],
])("%s sorts as %s", (name, key) => {
  expect(surnameFirst(name)).toBe(key);
});

test("an average counts zeros, scales a partly excused mark, and leaves out those without points", () => {
  const graded = (points, outOf) => ({ grade: { status: "graded", points }, outOf });
  const others = ["none", "pending", "excused"].map((status) => ({ grade: { status }, outOf: 10 }));
  expect(averageOf([graded(0, 10), graded(4, 5), ...others], 10)).toEqual({
    points: 4,
    students: 2,
  });
  expect(averageOf(others, 10)).toBeNull();
});
