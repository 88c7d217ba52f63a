import { expect, it } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { wordIn, writeWord } from "@/lib/exercises/word-questions/word-text";

it.each([
  [" 0 1\u200b", "01", "01"],
  ["", "01", undefined],
  ["  ", "01", undefined],
  ["λ", "01", ""],
  ["0ε1", "01", "01"],
  ["\\epsilon", "01", ""],
  ['""', "01", ""],
  ['""', '"a', '""'],
  ["ε", "εa", "ε"],
  [" a", " a", " a"],
  ["😀a", "😀a", "😀a"],
])("reads %j over %j as %j", (text, alphabet, word) => {
  expect(wordIn(text, [...alphabet])).toBe(word);
});

it.each(["01", "ε", "ελΛ"])("writes an empty word that reads back over %j", (symbols) => {
  const alphabet = [...symbols];
  expect(wordIn(writeWord("", alphabet, DEFAULT_NOTATION), alphabet)).toBe("");
});
