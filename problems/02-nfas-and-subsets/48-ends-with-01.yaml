# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Words that end with 01
kind: construct
preset: convert
topic: NFAs and the subset construction
difficulty: easy
statement: |
  This NFA accepts the words that end with `01`. It guesses where the last two symbols begin.

  A DFA cannot guess, so it has to keep track of every state that the NFA could be in.
given:
  table: |
    δ      0        1
    -> q0  {q0,q1}  {q0}
       q1  ∅        {q2}
     * q2  ∅        ∅
key:
  regex: (0+1)*01
examples:
  accept: [01, 001, 1101]
  reject: [ε, 10, 010]
