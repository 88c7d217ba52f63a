import { expect, test } from "vitest";
import { localPath } from "@/app/_http/local-path";

test("a path on this site is kept", () => {
  expect(localPath("/courses/demo?page=2")).toBe("/courses/demo?page=2");
});

test.each([
  "//example.com",
  "/\\example.com",
  "/.//example.com",
  "https://example.com/",
  "javascript:1",
  ["/a"],
])("%s is not a place to go after signing in", (text) => expect(localPath(text)).toBeUndefined());
