# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Stuck in the second round
kind: turing
topic: Turing machines
difficulty: easy
statement: |
  The language consists of the words $a^ib^j$ with $i \le j$.

  The machine manages its first round. Step through a word that needs two.
alphabet: [a, b]
given:
  turing: |
    start: q0
    accept: yes
    q0 -> q1: a -> x, R
    q1 -> q1: a -> R
    q1 -> q2: b -> y, L
    q2 -> q2: a, y -> L
    q2 -> q0: x -> R
    q0 -> q3: y, b -> R
    q3 -> q3: y, b -> R
    q3 -> yes: _ -> R
    q0 -> yes: _ -> R
key:
  turing: |
    start: q0
    accept: yes
    q0 -> q1: a -> x, R
    q1 -> q1: a, y -> R
    q1 -> q2: b -> y, L
    q2 -> q2: a, y -> L
    q2 -> q0: x -> R
    q0 -> q3: y, b -> R
    q3 -> q3: y, b -> R
    q3 -> yes: _ -> R
    q0 -> yes: _ -> R
secondKey:
  pattern: a^i b^j where i <= j
examples:
  accept: [ε, abb, aabb]
  reject: [a, aab, ba]
cap: 0
