import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { FIRST_WORK } from "@/lib/ui/screens/playground/examples";
import { isShareFragment, readFragment, writeFragment } from "@/lib/ui/screens/playground/link";
import { BLANK_SLOT, NO_MACHINE, withSource, type Work } from "@/lib/ui/screens/playground/work";
import fixture from "@/tests/fixtures/playground-link.json";

const packed = (json: unknown): string =>
  `v1.${deflateSync(JSON.stringify(json)).toString("base64url")}`;
const holding = (machine: object): string =>
  packed({ notation: FIRST_WORK.notation, A: { sort: "machine", machine }, B: { sort: "regex" } });
const refusal = (reason: RegExp) => ({ obstacle: expect.stringMatching(reason) });
const crowd = { ...NO_MACHINE, states: Array.from({ length: 2001 }, (_, i) => `q${i}`) };

test("a link of version 1 still opens", async () => {
  expect(await readFragment(fixture.fragment)).toEqual(fixture.work);
  expect(await readFragment(`${fixture.fragment}).`)).toEqual(fixture.work);
});

test("a link carries unfinished work and odd names, in characters that need no escape", async () => {
  const transitions = [["__proto__", "😀", "1,2"]] as const;
  const machine = { ...NO_MACHINE, alphabet: ["😀"], states: ["__proto__", "1,2"], transitions };
  const work: Work = {
    ...FIRST_WORK,
    A: withSource(BLANK_SLOT, { machine }),
    B: withSource(BLANK_SLOT, { regex: "(ε+" }, ["+", ","]),
  };
  const fragment = (await writeFragment(work)) as string;
  expect(fragment).toMatch(/^v1\.[\w-]+$/);
  expect(await readFragment(fragment)).toEqual(work);
});

test("a link that is cut short or changed is refused", async () => {
  const { fragment } = fixture;
  for (let at = 3; at < fragment.length - 2; at += 7) {
    const changed =
      fragment.slice(0, at) + (fragment[at] === "A" ? "B" : "A") + fragment.slice(at + 1);
    expect(await readFragment(changed)).toEqual(refusal(/damaged/));
    expect(await readFragment(fragment.slice(0, at))).toEqual(refusal(/damaged/));
  }
});

test.each([
  ["not base 64", "v1.%%%", /damaged/],
  ["other JSON", packed([1]), /damaged/],
  ["an unknown state", holding({ ...NO_MACHINE, start: ["q0"] }), /damaged/],
  ["a repeated state", holding({ ...NO_MACHINE, states: ["p", "p"] }), /damaged/],
  ["a later version", "v2.abc", /another version/],
  ["too many characters", `v1.${"A".repeat(100_000)}`, /too large.*100,000/],
  ["too much once unpacked", packed(" ".repeat(20_000_000)), /too large.*1 MB/],
  ["too many states", holding(crowd), /too large.*2,000/],
])("a link is refused for %s", async (_, fragment, reason) => {
  expect(await readFragment(fragment)).toEqual(refusal(reason));
});

test("no link is made that could not be opened", async () => {
  const work = { ...FIRST_WORK, A: withSource(BLANK_SLOT, { machine: crowd }) };
  expect(await writeFragment(work)).toEqual(refusal(/too large.*Export a file/));
});

test("the fragment of the skip link is left alone", () => {
  expect(["content", "", fixture.fragment].map(isShareFragment)).toEqual([false, false, true]);
});
