# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The middle matches both ends
kind: context-free
topic: Context-free grammars
difficulty: medium
statement: |
  The language consists of the words $a^ib^{i+j}c^j$ with $i, j \ge 0$.
alphabet: [a, b, c]
key:
  grammar: |
    S -> AC
    A -> aAb | ε
    C -> bCc | ε
secondKey:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, ε -> A
    p -> q: ε, ε -> ε
    q -> q: b, A -> ε | b, Z -> BZ | b, B -> BB
    q -> r: ε, ε -> ε
    r -> r: c, B -> ε
    r -> f: ε, Z -> Z
examples:
  accept: [ε, bc, abbbcc]
  reject: [b, abc, aabbc]
idea: >-
  Cut the block of `b`s in two. The first part matches the `a`s, and the second the `c`s.
