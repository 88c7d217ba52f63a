# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Three counts at once
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The language consists of the words $a^nb^nc^n$ with $n \ge 0$. No pushdown automaton accepts it.
alphabet: [a, b, c]
key:
  turing: |
    start: q0
    accept: yes
    q0 -> q1: a -> x, R
    q1 -> q1: a, y -> R
    q1 -> q2: b -> y, R
    q2 -> q2: b, z -> R
    q2 -> q3: c -> z, L
    q3 -> q3: a, b, y, z -> L
    q3 -> q0: x -> R
    q0 -> q4: y -> R
    q4 -> q4: y, z -> R
    q4 -> yes: _ -> R
    q0 -> yes: _ -> R
secondKey:
  pattern: a^n b^n c^n
examples:
  accept: [ε, abc, aabbcc]
  reject: [ab, abcc, abcabc]
longWords: [a^9 b^9 c^9]
