# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Two pops for each push
kind: context-free
topic: Pushdown automata
difficulty: easy
statement: |
  The language consists of the words $a^nb^{2n}$ with $n \ge 1$.
answer: pda
alphabet: [a, b]
key:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, ε -> XX
    p -> q: b, X -> ε
    q -> q: b, X -> ε
    q -> f: ε, Z -> Z
secondKey:
  grammar: |
    S -> aSbb | abb
rules: { deterministic: true }
examples:
  accept: [abb, aabbbb]
  reject: [ε, ab, abbb]
idea: >-
  Each `a` pushes two symbols, and each `b` pops one.
