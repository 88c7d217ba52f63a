# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Multiples of three in binary
kind: construct
topic: Deterministic automata
difficulty: hard
statement: |
  Read a word as a binary number, with the most significant bit first: `110` is six. The language
  consists of the multiples of three. Leading zeros are allowed, and the empty word counts as
  zero.

  What happens to a number when one more bit is written after it?
preset: describe
answer: dfa
key:
  table: |
    δ        0   1
    -> * r0  r0  r1
         r1  r2  r0
         r2  r1  r2
secondKey:
  regex: (0+1(01*0)*1)*
rules:
  maxStates: 3
examples:
  accept: [ε, 0, 11, 0110, 1001]
  reject: [1, 10, 111, 1000]
