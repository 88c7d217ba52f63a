# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Two for one
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The language consists of the words $a^nb^{2n}$ with $n \ge 0$.
alphabet: [a, b]
key:
  turing: |
    start: q0
    accept: yes
    q0 -> q1: a -> x, R
    q1 -> q1: a, y -> R
    q1 -> more: b -> y, R
    more -> q2: b -> y, L
    q2 -> q2: a, y -> L
    q2 -> q0: x -> R
    q0 -> q3: y -> R
    q3 -> q3: y -> R
    q3 -> yes: _ -> R
    q0 -> yes: _ -> R
secondKey:
  pattern: a^n b^(2n)
examples:
  accept: [ε, abb, aabbbb]
  reject: [ab, aabb, abbb]
longWords: [a^9 b^18]
