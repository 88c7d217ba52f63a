# yaml-language-server: $schema=../problem.schema.json
format: 1
title: One word after another
kind: construct
topic: Closure properties
difficulty: easy
statement: |
  A accepts the words with an odd number of `a`s, and B accepts a `b` followed by any number of
  `c`s.

  A word of the concatenation is a word of A followed by a word of B. Nothing in it marks where
  the first part ends.
preset: operation
operation: concatenation
answer: nfa
given:
  - table: |
      δ        a     b     c
      -> even  odd   even  even
       * odd   even  odd   odd
  - table: |
      δ     a  b  c
      -> p  -  q  -
       * q  -  -  q
secondKey:
  regex: (b+c+a(b+c)*a)*a(b+c)*bc*
