# yaml-language-server: $schema=../problem.schema.json
format: 1
title: One pair or the other
kind: context-free
topic: Context-free grammars
difficulty: medium
statement: |
  The language consists of the words $a^ib^jc^k$ in which $i = j$ or $j = k$.
alphabet: [a, b, c]
key:
  grammar: |
    S -> XC | AY
    X -> aXb | ε
    C -> cC | ε
    A -> aA | ε
    Y -> bYc | ε
secondKey:
  pda: |
    start: s
    accept: f g
    stack: Z
    s -> p: ε, ε -> ε
    p -> p: a, ε -> X
    p -> q: ε, ε -> ε
    q -> q: b, X -> ε
    q -> f: ε, Z -> Z
    f -> f: c, ε -> ε
    s -> t: ε, ε -> ε
    t -> t: a, ε -> ε
    t -> u: ε, ε -> ε
    u -> u: b, ε -> X
    u -> v: ε, ε -> ε
    v -> v: c, X -> ε
    v -> g: ε, Z -> Z
examples:
  accept: [ε, abcc, aabc]
  reject: [abbc, ac, cba]
idea: >-
  The language is a union, so the first step chooses one of two simpler languages.
