# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Never two ones in a row
kind: construct
topic: Regular expressions
difficulty: medium
statement: |
  The language consists of the words in which no two `1`s stand next to each other. That includes
  the empty word.

  An expression cannot say "not". Turn the condition into one about what *may* come after a `1`.
preset: describe
answer: regex
key:
  regex: (0+10)*(ε+1)
secondKey:
  table: |
    δ            0     1
    -> * free    free  after1
       * after1  free  -
examples:
  accept: [ε, 1, 00, 10101]
  reject: [11, 0110, 1011]
