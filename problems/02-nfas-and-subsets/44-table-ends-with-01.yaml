# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A first subset table
kind: subset-table
topic: NFAs and the subset construction
difficulty: easy
statement: |
  This NFA accepts the words that end with `01`. Each state of the equivalent DFA is a set of
  states that the NFA can be in.

  Begin with the set that holds only the start state. Whenever a cell shows a set that you have
  not met before, give it a row.
given:
  table: |
    δ      0        1
    -> q0  {q0,q1}  {q0}
       q1  ∅        {q2}
     * q2  ∅        ∅
