# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Exponentially many states
kind: lower-bound
topic: Minimisation and lower bounds
difficulty: hard
statement: |
  An NFA with $n + 1$ states accepts the words over `0` and `1` whose $n$-th symbol from the end is a
  `1`. The subset construction turns it into a DFA with $2^n$ states, and no DFA can do with fewer.

  Show this for $n = 3$: the language is that of the words with at least three symbols whose third
  symbol from the end is a `1`. Choose your words so that the same idea would work for every $n$.
states: 8
key:
  regex: (0+1)*1(0+1)(0+1)
secondKey:
  table: |
    δ      0     1
    -> q0  {q0}  {q0,q1}
       q1  {q2}  {q2}
       q2  {q3}  {q3}
     * q3  ∅     ∅
examples:
  accept: [100, 01101]
  reject: [11, 1011]
