# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The eighth symbol from the end
kind: construct
topic: NFAs and the subset construction
difficulty: medium
statement: |
  The language consists of the words that have at least eight symbols, and whose eighth symbol
  from the end is `1`. The last symbol is the first from the end.

  Every DFA for this language has at least $2^8 = 256$ states. See how much guessing saves.
preset: describe
answer: nfa
key:
  table: |
    δ      0     1
    -> q0  {q0}  {q0,q1}
       q1  {q2}  {q2}
       q2  {q3}  {q3}
       q3  {q4}  {q4}
       q4  {q5}  {q5}
       q5  {q6}  {q6}
       q6  {q7}  {q7}
       q7  {q8}  {q8}
     * q8  ∅     ∅
secondKey:
  regex: (0+1)*1(0+1)^7
rules:
  maxStates: 9
examples:
  accept: [10000000, 011111111]
  reject: [ε, 1111111, 100000000]
