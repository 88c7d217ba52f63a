# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Guess the middle
kind: context-free
topic: Pushdown automata
difficulty: medium
statement: |
  The language consists of the words $ww^R$, where $w$ is any word over `a` and `b`, and $w^R$ is
  $w$ backwards. Nothing marks the middle.
answer: pda
alphabet: [a, b]
key:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, ε -> A | b, ε -> B
    p -> q: ε, ε -> ε
    q -> q: a, A -> ε | b, B -> ε
    q -> f: ε, Z -> Z
secondKey:
  grammar: |
    S -> aSa | bSb | ε
examples:
  accept: [ε, bb, abba]
  reject: [a, aba, abab]
idea: >-
  The machine may turn from pushing to comparing at any moment. One of its runs turns at the middle.
