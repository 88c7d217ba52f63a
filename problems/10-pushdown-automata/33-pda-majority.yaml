# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A majority, with no guessing
kind: context-free
topic: Pushdown automata
difficulty: hard
statement: |
  The language consists of the words with more `a`s than `b`s, in any order.
answer: pda
alphabet: [a, b]
key:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: b, ε -> B | a, B -> ε
    p -> f: a, Z -> Z
    f -> f: a, ε -> A | b, A -> ε
    f -> p: b, Z -> Z
secondKey:
  grammar: |
    S -> EaS | EaE
    E -> aEbE | bEaE | ε
rules: { deterministic: true }
examples:
  accept: [a, baa, aabab]
  reject: [ε, ab, bab]
idea: >-
  The state says whether the `a`s lead. The stack holds the rest of the difference, so the machine
  knows when the lead is about to change.
