# yaml-language-server: $schema=../problem.schema.json
format: 1
title: What stands in the middle
kind: context-free
topic: Context-free grammars
difficulty: easy
statement: |
  The language consists of the words over `a` and `b` that have `{{middle}}` exactly in their
  middle: as many symbols stand before it as after it.
alphabet: [a, b]
key:
  grammar: |
    S -> XSX | {{middle}}
    X -> a | b
secondKey:
  grammar: |
    S -> {{middle}} | aT | bT
    T -> Sa | Sb
examples:
  accept: ["{{middle}}", "b{{middle}}a"]
  reject: [ε, "{{middle}}a"]
idea: >-
  Start from the outside, and add one symbol of any sort at each end.
variants:
  parameters:
    middle: [a, b, aa, ab, ba, bab]
