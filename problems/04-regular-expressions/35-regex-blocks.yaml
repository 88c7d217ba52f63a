# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A whole number of blocks before the end
kind: construct
topic: Regular expressions
difficulty: medium
statement: |
  The language consists of the words that end with `{{ending}}`, and in which the number of
  symbols before that ending is a multiple of {{n}}. Zero is such a multiple. The symbols before
  the ending may be any mixture of `a`s and `b`s.
preset: describe
answer: regex
alphabet: [a, b]
key:
  regex: ((a+b)^{{n}})*{{ending}}
secondKey:
  regex: "{{ending}}+Σ^{{n}}(Σ^{{n}})*{{ending}}"
examples:
  accept: ["{{ending}}"]
  reject: [ε, "a{{ending}}"]
variants:
  parameters:
    n: [2, 3, 4]
    ending: [ab, ba, aab, bba]
