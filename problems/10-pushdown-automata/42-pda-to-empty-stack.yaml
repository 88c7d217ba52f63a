# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Accept by empty stack
kind: context-free
topic: Pushdown automata
difficulty: medium
statement: |
  This machine accepts by final state, and may then have symbols left on its stack. Yours must
  accept the same words by emptying its stack.
answer: pda
alphabet: [a, b]
given:
  pda: |
    start: p
    accept: q
    stack: Z
    p -> p: a, ε -> X
    p -> q: b, X -> ε
    q -> q: b, X -> ε
key:
  pda: |
    start: p
    accept by: empty
    stack: Z
    p -> p: a, ε -> X
    p -> q: b, X -> ε
    q -> q: b, X -> ε
    q -> r: ε, ε -> ε
    r -> r: ε, X -> ε | ε, Z -> ε
rules: { acceptBy: empty }
idea: >-
  From the old final state, go to a new state that reads nothing and pops everything.
