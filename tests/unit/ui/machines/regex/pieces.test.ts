import { expect, test } from "vitest";
import { piecesOf } from "@/lib/ui/machines/regex/pieces";

test("overlapping marks cut the text without changing it", () => {
  expect(piecesOf("a😀cd", [[1, 4]], [[3, 99]])).toEqual([
    { text: "a", active: false, fault: false },
    { text: "😀", active: false, fault: true },
    { text: "c", active: true, fault: true },
    { text: "d", active: true, fault: false },
  ]);
});

test("something missing is marked between two characters, or at the end", () => {
  const pieces = piecesOf(
    "ab",
    [
      [1, 1],
      [2, 2],
    ],
    [],
  );
  expect(pieces.map(({ text, fault }) => (fault ? `[${text}]` : text)).join("")).toBe("a[]b[]");
});
