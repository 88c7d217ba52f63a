# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Alternating bits
kind: construct
topic: Regular expressions
difficulty: medium
statement: |
  The language consists of the words in which no two neighbouring symbols are the same. The empty
  word and the words of one symbol count.

  You could write a case for each first and last symbol, but that would be too long. Find what the
  cases have in common.
preset: describe
answer: regex
key:
  regex: (ε+1)(01)*(ε+0)
secondKey:
  table: |
    δ           0      1
    -> * start  last0  last1
       * last0  -      last1
       * last1  last0  -
rules:
  maxLength: 6
examples:
  accept: [ε, 0, 10, 010, 10101]
  reject: [00, 011, 1001]
