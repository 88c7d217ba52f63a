# yaml-language-server: $schema=../problem.schema.json
format: 1
title: An NFA that guesses too freely
kind: construct
topic: NFAs and the subset construction
difficulty: medium
statement: |
  The language consists of the words in which some two `1`s have exactly one symbol between them.
  That symbol may be `0` or `1`.

  An NFA must have an accepting run for every word of the language, and none for any other word.
  Check both.
preset: repair
answer: nfa
given:
  table: |
    δ      0        1
    -> q0  {q0}     {q0,q1}
       q1  {q1,q2}  {q2}
       q2  ∅        {q3}
     * q3  ∅        {q3}
key:
  table: |
    δ      0     1
    -> q0  {q0}  {q0,q1}
       q1  {q2}  {q2}
       q2  ∅     {q3}
     * q3  {q3}  {q3}
secondKey:
  regex: (0+1)*1(0+1)1(0+1)*
cap: 0
examples:
  accept: [101, 111, 00101]
  reject: [ε, 11, 0110]
