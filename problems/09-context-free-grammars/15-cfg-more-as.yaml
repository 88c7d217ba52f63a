# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A surplus at the front
kind: context-free
topic: Context-free grammars
difficulty: easy
statement: |
  The language consists of the words $a^ib^j$ with $i > j \ge 0$.
alphabet: [a, b]
key:
  grammar: |
    S -> aSb | A
    A -> aA | a
secondKey:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, ε -> A
    p -> q: ε, ε -> ε
    q -> q: b, A -> ε
    q -> f: ε, A -> A
examples:
  accept: [a, aab, aaaab]
  reject: [ε, ab, abb]
idea: >-
  Pair each `b` with an `a`, and then add at least one more `a`.
knownMistakes:
  - language:
      grammar: |
        S -> aSb | aS | ε
    comment: >-
      This allows as many `a`s as `b`s. Make sure that the derivation cannot end without one extra
      `a`.
