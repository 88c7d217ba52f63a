# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Skip the middle
kind: context-free
topic: Pushdown automata
difficulty: medium
statement: |
  The language consists of the words $a^ib^jc^i$ with $i, j \ge 1$.
answer: pda
alphabet: [a, b, c]
key:
  pda: |
    start: s
    accept: f
    stack: Z
    s -> p: a, ε -> X
    p -> p: a, ε -> X
    p -> q: b, ε -> ε
    q -> q: b, ε -> ε
    q -> r: c, X -> ε
    r -> r: c, X -> ε
    r -> f: ε, Z -> Z
secondKey:
  grammar: |
    S -> aSc | aBc
    B -> bB | b
rules: { deterministic: true }
examples:
  accept: [abc, abbbc, aabcc]
  reject: [ac, b, abcc]
idea: >-
  The stack keeps the number of `a`s while the states see to the `b`s.
