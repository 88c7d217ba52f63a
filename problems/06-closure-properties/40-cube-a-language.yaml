# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Three words in a row
kind: construct
topic: Closure properties
difficulty: medium
statement: |
  The third power of a language holds the words that are made by joining exactly three of its
  words. The three need not be the same.
preset: operation
operation: power
exponent: 3
answer: nfa
given:
  regex: a+bb
secondKey:
  regex: aaa+aabb+abba+bbaa+abbbb+bbabb+bbbba+bbbbbb
