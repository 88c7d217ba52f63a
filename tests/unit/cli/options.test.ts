import { Command } from "commander";
import { expect, test } from "vitest";
import { languageOptions } from "@/lib/cli/options";

function alphabetOf(text: string): string {
  const command = languageOptions(new Command())
    .exitOverride()
    .configureOutput({ writeErr() {} });
  return command
    .parse([`--alphabet=${text}`], { from: "user" })
    .opts()
    .alphabet.join("");
}

test.each([
  ["01", "01"],
  ["a, b", "ab"],
  ["a b", "ab"],
  ["{0,1}", "01"],
  ["+,-,0-3", "+-0123"],
  ["0,…,3", "0123"],
  ["+-.01", "+-.01"],
  ["01,", "01,"],
  ["😀a", "😀a"],
])("--alphabet %s", (text, symbols) => {
  expect(alphabetOf(text)).toBe(symbols);
});

test("a symbol of two characters is refused", () => {
  expect(() => alphabetOf("0,10")).toThrow(/"10"/);
});
