# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Subsets with closures
kind: subset-table
topic: ε-moves
difficulty: medium
statement: |
  The subset construction can deal with empty moves as it goes: take the closure of the start,
  and again after every move.

  In this machine some sets have no move on some symbols. Those cells lead to the dead state.
given:
  table: |
    δ      a           b     c     ε
    -> q0  {q0,q1,q2}  ∅     ∅     ∅
     * q1  ∅           {q1}  ∅     ∅
       q2  ∅           ∅     {q2}  {q1}
