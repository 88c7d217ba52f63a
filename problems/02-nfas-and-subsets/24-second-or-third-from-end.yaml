# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A 1 near the end
kind: construct
topic: NFAs and the subset construction
difficulty: medium
statement: |
  The language consists of the words in which the second symbol from the end is `1`, or the third
  is, or both are. The last symbol is the first from the end, and a place that a word is too short
  to have does not count.
preset: describe
answer: nfa
key:
  table: |
    δ     0    1
    -> A  {A}  {A,B}
       B  {C}  {C}
     * C  {D}  {D}
     * D  ∅    ∅
secondKey:
  regex: (0+1)*1(0+1)(0+1)+(0+1)*1(0+1)
rules:
  epsilon: false
  maxStates: 4
examples:
  accept: [10, 100, 0110]
  reject: [ε, 1, 001, 1000]
