# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Follow a zigzag
kind: configurations
topic: Turing machines
difficulty: medium
statement: |
  This machine crosses out one `a` and one `b` at a time. A run also ends where there is no move.
given:
  turing: |
    alphabet: a b
    start: q0
    accept: q4
    q0 -> q1: a -> x, R
    q1 -> q1: a, y -> R
    q1 -> q2: b -> y, L
    q2 -> q2: a, y -> L
    q2 -> q0: x -> R
    q0 -> q3: y -> R
    q3 -> q3: y -> R
    q3 -> q4: _ -> R
word: aab
