# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Something, 101, something
kind: construct
topic: Regular expressions
difficulty: easy
statement: |
  The language consists of the words in which `101` occurs somewhere, as three symbols in a row.

  An expression describes whole words. Unlike a search pattern, it has to account for every symbol
  from the first to the last.
preset: describe
answer: regex
key:
  regex: (0+1)*101(0+1)*
secondKey:
  table: |
    δ      0   1
    -> q0  q0  q1
       q1  q2  q1
       q2  q0  q3
     * q3  q3  q3
examples:
  accept: [101, 01010, 11011]
  reject: [ε, 10, 1001]
