# yaml-language-server: $schema=../problem.schema.json
format: 1
title: No more than two
kind: construct
topic: Regular expressions
difficulty: easy
statement: |
  The language consists of the words with no more than two `b`s, and any number of `a`s in any
  places. Words with one `b` or none count too, and so does the empty word.
preset: describe
answer: regex
key:
  regex: a*(ε+b)a*(ε+b)a*
secondKey:
  table: |
    δ          a     b
    -> * none  none  one
       * one   one   two
       * two   two   -
examples:
  accept: [ε, aa, b, ababa]
  reject: [bbb, babab]
