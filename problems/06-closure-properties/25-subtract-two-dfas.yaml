# yaml-language-server: $schema=../problem.schema.json
format: 1
title: In one but not in the other
kind: construct
topic: Closure properties
difficulty: medium
statement: |
  A accepts the words that contain a `1`, and B accepts the words that end with `00`.

  The same pairs of states serve for a union, an intersection and a difference. What changes?
preset: operation
operation: difference
answer: dfa
given:
  - table: |
      δ     0  1
      -> p  p  q
       * q  q  q
  - table: |
      δ     0  1
      -> x  y  x
         y  z  x
       * z  z  x
secondKey:
  regex: (0+1)*1(ε+0)
