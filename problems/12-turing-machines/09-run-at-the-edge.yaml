# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Follow a run at the left edge
kind: configurations
topic: Turing machines
difficulty: medium
statement: |
  This tape has a first cell, as in Sipser's book. Watch what happens when the machine tries to move
  left from there.
given:
  turing: |
    alphabet: a b
    reject: q5
    left edge: stay
    start: q0
    accept: q4
    q0 -> q1: a -> b, R
    q1 -> q1: a -> R
    q1 -> q2: b -> a, L
    q2 -> q2: a -> L
    q2 -> q3: b -> x, L
    q3 -> q4: x -> _, R
    q3 -> q5: _ -> R
word: aab
