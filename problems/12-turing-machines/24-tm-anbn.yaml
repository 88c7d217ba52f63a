# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Cross out in pairs
kind: turing
topic: Turing machines
difficulty: easy
statement: |
  The language consists of the words $a^nb^n$ with $n \ge 0$.

  Cross out one `a` and one `b`, go back, and do it again. Take care over what may be left at the
  end.
alphabet: [a, b]
key:
  turing: |
    start: q0
    accept: yes
    q0 -> q1: a -> x, R
    q1 -> q1: a, y -> R
    q1 -> q2: b -> y, L
    q2 -> q2: a, y -> L
    q2 -> q0: x -> R
    q0 -> q3: y -> R
    q3 -> q3: y -> R
    q3 -> yes: _ -> R
    q0 -> yes: _ -> R
secondKey:
  grammar: |
    S -> aSb | ε
examples:
  accept: [ε, ab, aaabbb]
  reject: [a, abb, abab]
longWords: [a^12 b^12]
