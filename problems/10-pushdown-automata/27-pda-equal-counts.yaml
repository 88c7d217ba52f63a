# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A counter that goes both ways
kind: context-free
topic: Pushdown automata
difficulty: medium
statement: |
  The language consists of the words with as many `a`s as `b`s, in any order.
answer: pda
alphabet: [a, b]
key:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: a, Z -> AZ | a, A -> AA | a, B -> ε | b, Z -> BZ | b, B -> BB | b, A -> ε
    p -> f: ε, Z -> Z
secondKey:
  grammar: |
    S -> SS | aSb | bSa | ε
examples:
  accept: [ε, ba, abba]
  reject: [b, aba, aabab]
idea: >-
  The stack holds the surplus so far: only `A`s or only `B`s. A symbol of the other sort cancels
  one.
