# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A removal table with five states
kind: epsilon-removal-table
topic: ε-moves
difficulty: medium
statement: |
  In this machine empty moves matter both before and after a symbol is read. Look closely at
  state `2`: it has no move on `a` of its own, and yet it can read one.
given:
  table: |
    δ     a      b    ε
    -> 0  ∅      ∅    {1}
     * 1  {1,2}  ∅    ∅
       2  ∅      {4}  {3}
       3  {4}    ∅    ∅
       4  ∅      ∅    {1}
