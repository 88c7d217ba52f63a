# yaml-language-server: $schema=../problem.schema.json
format: 1
title: All eight subsets
kind: subset-table
topic: NFAs and the subset construction
difficulty: easy
statement: |
  An NFA with three states has $2^3 = 8$ sets of states, and the subset construction defines moves
  for them all.

  Work out the whole table for this NFA, which accepts the words that end with `01`. How much of
  it does the DFA really need?
given:
  table: |
    δ      0        1
    -> q0  {q0,q1}  {q0}
       q1  ∅        {q2}
     * q2  ∅        ∅
rows: all
