import { expect, test } from "vitest";
import { compare, readMachine } from "@/lib/index";
import { bruteAccepts } from "@/tests/support/brute-force";
import { jsonOf, namesIn } from "./folder";

test.each(namesIn("model-checking"))("%s", (name) => {
  const pair = jsonOf("model-checking", name);
  const [left, right] = [pair.left, pair.right].map((json) => readMachine(JSON.stringify(json)));
  const result = compare(left, right);
  expect(result.equal).toBe(pair.equal);
  if (result.equal) return;
  expect([...result.witness]).toHaveLength(pair.witnessLength);
  expect(bruteAccepts(pair.left, result.witness)).toBe(result.acceptedBy === "left");
  expect(bruteAccepts(pair.right, result.witness)).toBe(result.acceptedBy === "right");
});
