import { expect, test } from "vitest";
import { clearMove, clearSteps, GRID } from "@/lib/drawing/pointing";

const state = (x, y) => ({ x, y, rx: 24, ry: 24 });
const ROW = [0, 60, 120].map((x) => state(x, 0));
const isClear = ({ x, y }) => ROW.every((other) => Math.hypot(other.x - x, other.y - y) >= 56);

test("a state lands on the nearest clear point of the grid, as a search of all of them finds it", () => {
  const around = Array.from({ length: 21 }, (_, index) => (index - 10) * GRID);
  for (let x = -70; x <= 190; x += 13) {
    for (let y = -70; y <= 70; y += 14) {
      const nearest = Math.min(
        ...around.flatMap((dx) =>
          around.filter((dy) => isClear({ x: x + dx, y: y + dy })).map((dy) => Math.hypot(dx, dy)),
        ),
      );
      const landed = clearMove([state(0, 0)], { x, y }, ROW);
      expect(isClear(landed)).toBe(true);
      expect(Math.hypot(landed.x - x, landed.y - y)).toBeCloseTo(nearest);
    }
  }
});

test("every state of a selection must land clear", () => {
  const by = clearMove([state(-200, 200), state(0, 200)], { x: 0, y: -200 }, ROW);
  expect(isClear({ x: by.x, y: 200 + by.y })).toBe(true);
});

test("an arrow key goes one step, or past the states in the way", () => {
  expect(clearSteps([state(-80, 0)], { x: GRID, y: 0 }, ROW)).toEqual({ x: GRID, y: 0 });
  expect(clearSteps([state(-60, 0)], { x: GRID, y: 0 }, ROW)).toEqual({ x: 240, y: 0 });
});
