# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Matching pairs
kind: context-free
topic: Context-free grammars
difficulty: easy
statement: |
  The language consists of the words $a^nb^n$ with $n \ge 0$. No finite automaton accepts it, but a
  short grammar derives it.
alphabet: [a, b]
key:
  grammar: |
    S -> aSb | ε
secondKey:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, ε -> A
    p -> q: ε, ε -> ε
    q -> q: b, A -> ε
    q -> f: ε, Z -> Z
examples:
  accept: [ε, ab, aaabbb]
  reject: [a, abb, ba]
idea: >-
  Build the word from the outside in. Each step adds one `a` on the left and one `b` on the right.
knownMistakes:
  - language:
      grammar: |
        S -> AB
        A -> aA | ε
        B -> bB | ε
    comment: >-
      Your `a`s and `b`s are made independently, so nothing keeps their numbers equal. Make one of
      each in the same rule.
