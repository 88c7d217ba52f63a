import { expect, it } from "vitest";
import { angleTowards, bendTowards, snap } from "@/lib/drawing/pointing";
import { fit, overflow, reveal, shows, toDrawing, zoomAt } from "@/lib/drawing/viewport";

const SIZE = { width: 400, height: 300 };
const VIEW = { x: 30, y: -10, scale: 2 };

it("zooms about the pointer, within limits", () => {
  const pivot = { x: 120, y: 80 };
  expect(toDrawing(zoomAt(VIEW, pivot, 0.5), pivot)).toEqual(toDrawing(VIEW, pivot));
  expect(zoomAt(VIEW, pivot, 1000).scale).toBe(4);
});

it("fits a large drawing, and does not enlarge a small one", () => {
  const large = { x: -900, y: 50, width: 2000, height: 700 };
  expect(shows(fit(large, SIZE), large, SIZE)).toBe(true);
  expect(fit({ x: 0, y: 0, width: 50, height: 50 }, SIZE).scale).toBe(1);
});

it("pans just enough to reveal a box", () => {
  const box = { x: 200, y: 20, width: 10, height: 10 };
  expect(overflow(VIEW, box, SIZE)).toEqual({ left: 0, right: 50, up: 0, down: 0 });
  expect(reveal(VIEW, box, SIZE)).toEqual({ ...VIEW, x: -20 });
});

it("snaps into line with a near state before the grid", () => {
  expect(snap({ x: 108, y: 47 }, [{ x: 300, y: 53 }])).toEqual({ x: 100, y: 53 });
});

it("turns a pointer into a bend or the side of a loop", () => {
  expect(bendTowards({ x: 0, y: 0 }, { x: 100, y: 0 }, { x: 20, y: -30 })).toBe(30);
  expect(angleTowards({ x: 0, y: 0 }, { x: -5, y: 0 })).toBe(270);
});
