# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Two conditions at once
kind: construct
topic: Deterministic automata
difficulty: medium
statement: |
  A word is in the language if its length is even and it never has two `b`s in a row. The empty
  word meets both conditions.

  A DFA reads its input only once, so it must keep track of both conditions together.
preset: describe
answer: dfa
key:
  table: |
    δ           a     b
    -> * even   odd   oddB
       * evenB  odd   dead
         odd    even  evenB
         oddB   even  dead
         dead   dead  dead
secondKey:
  regex: (aa+ba+ab(ab)*aa)*(ab)*
examples:
  accept: [ε, ab, ba, baab]
  reject: [a, bb, aba, abba]
