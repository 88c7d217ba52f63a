# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Do without two empty moves
kind: construct
topic: ε-moves
difficulty: easy
statement: |
  This machine has two moves that read nothing. Rubbing them out would lose words, so other moves
  must take over their work.

  Before you hand in, try the empty word on both machines.
preset: remove-epsilon
given:
  table: |
    δ     a      b    ε
    -> 0  ∅      ∅    {1}
     * 1  {1,2}  ∅    ∅
       2  ∅      {3}  ∅
       3  ∅      ∅    {1}
key:
  regex: (a+ab)*
