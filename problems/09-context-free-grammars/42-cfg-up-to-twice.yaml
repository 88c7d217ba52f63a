# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Between once and twice as many
kind: context-free
topic: Context-free grammars
difficulty: medium
statement: |
  The language consists of the words $a^ib^j$ with $i \le j \le 2i$.
alphabet: [a, b]
key:
  grammar: |
    S -> aSb | aSbb | ε
secondKey:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, ε -> A | a, ε -> AA
    p -> q: ε, ε -> ε
    q -> q: b, A -> ε
    q -> f: ε, Z -> Z
examples:
  accept: [ε, abb, aabbb]
  reject: [b, aab, abbb]
idea: >-
  Each `a` brings one `b` or two.
