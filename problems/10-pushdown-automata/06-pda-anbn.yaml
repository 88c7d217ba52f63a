# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Count with a stack
kind: context-free
topic: Pushdown automata
difficulty: easy
statement: |
  The language consists of the words $a^nb^n$ with $n \ge 0$.

  A machine cannot see that its stack is empty, but it can see a symbol that marks the bottom.
answer: pda
alphabet: [a, b]
key:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, ε -> A
    p -> q: ε, ε -> ε
    q -> q: b, A -> ε
    q -> f: ε, Z -> Z
secondKey:
  grammar: |
    S -> aSb | ε
examples:
  accept: [ε, ab, aabb]
  reject: [a, aab, abab]
idea: >-
  Push a symbol for each `a`, and pop one for each `b`. Accept when the bottom of the stack is back
  on top.
knownMistakes:
  - language:
      grammar: |
        S -> aSb | aS | ε
    comment: >-
      Your machine accepts while symbols for some `a`s are still on the stack. Check for the bottom
      of the stack before you accept.
