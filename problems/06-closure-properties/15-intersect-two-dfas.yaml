# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Run two DFAs side by side
kind: construct
topic: Closure properties
difficulty: easy
statement: |
  A accepts the words with an even number of `a`s, and B accepts the words that end with `b`.

  One machine can follow both at once, if each of its states says where A is and where B is.
preset: operation
operation: intersection
answer: dfa
given:
  - table: |
      δ          a     b
      -> * even  odd   even
           odd   even  odd
  - table: |
      δ       a   b
      -> no   no  yes
       * yes  no  yes
secondKey:
  regex: (b+ab*a)*b
