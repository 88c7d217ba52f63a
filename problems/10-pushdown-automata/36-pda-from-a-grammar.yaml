# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Let the stack derive
kind: context-free
topic: Pushdown automata
difficulty: easy
statement: |
  A machine can keep the rest of a leftmost derivation on its stack. It replaces a variable on top
  by a right side, and matches a terminal on top with the input.
answer: pda
alphabet: [a, b]
given:
  grammar: |
    S -> aSb | T
    T -> bTa | ε
