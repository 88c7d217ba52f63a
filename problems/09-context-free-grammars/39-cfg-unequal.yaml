# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Anything but equal
kind: context-free
topic: Context-free grammars
difficulty: medium
statement: |
  The language consists of the words $a^ib^j$ with $i \ne j$.
alphabet: [a, b]
key:
  grammar: |
    S -> aSb | A | B
    A -> aA | a
    B -> bB | b
secondKey:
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
examples:
  accept: [a, abb, aaab]
  reject: [ε, ab, ba]
idea: >-
  Take away the matching pairs. What is left is one or more `a`s, or one or more `b`s.
