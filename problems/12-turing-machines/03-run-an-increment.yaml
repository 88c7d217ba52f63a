# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Follow a carry
kind: configurations
topic: Turing machines
difficulty: easy
statement: |
  This machine adds 1 to a binary numeral. It walks to the right end, and then carries to the left.

  In each step, find the move for the state and the symbol under the head. Write first, and then
  move.
given:
  turing: |
    alphabet: 0 1
    start: p
    accept: r
    p -> p: 0, 1 -> R
    p -> q: _ -> L
    q -> q: 1 -> 0, L
    q -> r: 0, _ -> 1, L
word: 1011
