# yaml-language-server: $schema=../problem.schema.json
format: 1
title: An even count
kind: construct
topic: Regular expressions
difficulty: medium
statement: |
  The language consists of the words with an even number of `a`s. The `b`s may stand anywhere.
  Zero is even, so a word with no `a` counts, and so does the empty word.
preset: describe
answer: regex
key:
  regex: (b+ab*a)*
secondKey:
  table: |
    δ          a     b
    -> * even  odd   even
         odd   even  odd
examples:
  accept: [ε, bb, aa, babab]
  reject: [a, bab, aaa]
