# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A terminal first
kind: context-free
topic: Normal forms, parsing and pumping
difficulty: hard
statement: |
  In Greibach normal form, each step of a derivation writes exactly one terminal. The left recursion
  has to go.
alphabet: [a, b]
given:
  grammar: |
    S -> Sa | aSb | b
key:
  grammar: |
    S -> b | bR | aSB | aSBR
    R -> a | aR
    B -> b
rules: { form: greibach }
idea: >-
  `S` is `aSb` or `b`, followed by any number of `a`s. A new variable makes those from the right.
