# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Addition by a grammar
kind: context-free
topic: Context-free grammars
difficulty: medium
statement: |
  The language consists of the words $a^ib^jc^{i+j}$ with $i, j \ge 0$.
alphabet: [a, b, c]
key:
  grammar: |
    S -> aSc | T
    T -> bTc | ε
secondKey:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, ε -> X
    p -> q: ε, ε -> ε
    q -> q: b, ε -> X
    q -> r: ε, ε -> ε
    r -> r: c, X -> ε
    r -> f: ε, Z -> Z
examples:
  accept: [ε, ac, abbccc]
  reject: [abc, bacc, c]
idea: >-
  The outer `c`s belong to the `a`s, and the inner ones to the `b`s.
