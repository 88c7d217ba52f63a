# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A grammar for two phases
kind: context-free
topic: Pushdown automata
difficulty: hard
statement: |
  Use the construction with triples, or work out what the machine accepts and write a grammar for
  that.
alphabet: [a, b, c]
given:
  pda: |
    start: p
    accept by: empty
    stack: Z
    p -> p: a, Z -> XZ | a, X -> XX
    p -> q: c, X -> X
    q -> q: b, X -> ε | a, X -> ε | ε, Z -> ε
