# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A mirror with a mark
kind: context-free
topic: Pushdown automata
difficulty: easy
statement: |
  The language consists of the words $wcw^R$, where $w$ is any word over `a` and `b`, and $w^R$ is
  $w$ backwards.
answer: pda
alphabet: [a, b, c]
key:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, ε -> A | b, ε -> B
    p -> q: c, ε -> ε
    q -> q: a, A -> ε | b, B -> ε
    q -> f: ε, Z -> Z
secondKey:
  grammar: |
    S -> aSa | bSb | c
rules: { deterministic: true }
examples:
  accept: [c, aca, abcba]
  reject: [ε, abcab, acaa]
idea: >-
  A stack gives its symbols back in reverse. Push until the `c`, and compare after it.
