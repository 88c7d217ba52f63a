# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Words with a given ending
kind: construct
topic: Deterministic automata
difficulty: medium
statement: |
  The language consists of the words that end with `{{word}}`, including that word itself.

  A DFA does not know that the input is about to end. After one occurrence it must be ready for
  another, which may overlap the first.
preset: describe
answer: dfa
alphabet: [a, b]
variants: { family: ends-with, size: [4, 4] }
