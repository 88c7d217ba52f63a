# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Check that two counts differ
kind: context-free
topic: Pushdown automata
difficulty: hard
statement: |
  The language consists of the words $a^ib^j$ with $i \ne j$.
answer: pda
alphabet: [a, b]
key:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, ε -> A
    p -> q: ε, ε -> ε
    q -> q: b, A -> ε
    q -> f: ε, A -> A
    q -> r: b, Z -> Z
    r -> r: b, Z -> Z
    r -> f: ε, Z -> Z
secondKey:
  grammar: |
    S -> aSb | A | B
    A -> aA | a
    B -> bB | b
examples:
  accept: [b, aab, abbb]
  reject: [ε, aabb, bba]
idea: >-
  Match `b`s against `a`s. Accept if an `a` is left at the end, or if a `b` comes when none is left.
