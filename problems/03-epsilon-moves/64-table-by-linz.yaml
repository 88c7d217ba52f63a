# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A subset table, as Linz does it
kind: subset-table
topic: ε-moves
difficulty: medium
statement: |
  Some books do not take the closure of the start state. They follow the moves that read nothing
  before each symbol as well as after it. Take care over whether the first row accepts.
construction: linz
given:
  table: |
    δ     a    b    ε
    -> 0  {1}  ∅    {2}
       1  ∅    {0}  ∅
    *  2  ∅    {2}  ∅
