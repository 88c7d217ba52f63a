import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { readSymbols, symbolsText } from "@/lib/drawing/labels";
import { seeded } from "../../support/random-machines";

const DIGITS = [..."0123456789"];

describe("symbolsText", () => {
  it.each([
    [["1", "0"], "0,1"],
    [["-", "", "+"], "ε,+,-"],
    [DIGITS, "0,…,9"],
    [[...DIGITS, "."], ".,0,…,9"],
    [[..."abcd"], "a,b,c,d"],
    [[..."()*+-./"], "(,),*,+,-,.,/"],
    [["a", ",", " "], "␣ , a"],
  ])("writes %j as %s", (symbols, text) => {
    expect(symbolsText(symbols)).toBe(text);
  });

  it("uses the course's sign for the empty word", () => {
    expect(symbolsText(["", "a"], { ...DEFAULT_NOTATION, emptyWord: "λ" })).toBe("λ,a");
  });
});

describe("readSymbols", () => {
  it.each([
    ["0,1", ["0", "1"]],
    [" 0 , 1 ,", ["0", "1"]],
    ["0 1 0", ["0", "1"]],
    ["0，1", ["0", "1"]],
    ["eps, λ, \\epsilon", [""]],
    ["0-9", DIGITS],
    ["0, ..., 9", DIGITS],
    ["[a-c]", ["a", "b", "c"]],
    ["+,-", ["+", "-"]],
    ["Σ", ["0", "1"]],
    [",", [","]],
    ["e,😀", ["e", "😀"]],
    ["", []],
  ])("reads %j", (text, symbols) => {
    expect(readSymbols(text, ["0", "1"])).toEqual({ symbols });
  });

  it("takes a sign for a symbol when the alphabet has it", () => {
    expect(readSymbols("λ,Σ", ["λ", "Σ"])).toEqual({ symbols: ["λ", "Σ"] });
  });

  it("says how to write two symbols", () => {
    expect(readSymbols("01", ["0", "1"])).toEqual({ error: expect.stringContaining("`0,1`") });
  });

  it.each(["9-0", "0-z", "a-\u{20000}", "\0", "\ud800"])("refuses %j", (text) => {
    expect(readSymbols(text, [])).toHaveProperty("error");
  });

  it("reads back whatever is written", () => {
    const pool = [...DIGITS, ..."abcdef+-., …[]😀", ""];
    fc.assert(
      fc.property(fc.subarray(pool), fc.boolean(), (symbols, known) => {
        const alphabet = known ? pool.slice(0, -1) : symbols.filter(Boolean);
        const reading = readSymbols(symbolsText(symbols), alphabet);
        expect("symbols" in reading && reading.symbols.toSorted()).toEqual(symbols.toSorted());
      }),
      seeded(500),
    );
  });
});
