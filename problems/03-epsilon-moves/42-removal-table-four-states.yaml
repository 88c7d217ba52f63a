# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A first removal table
kind: epsilon-removal-table
topic: ε-moves
difficulty: easy
statement: |
  Moves that read nothing are a convenience, and any machine can do without them. Each new move
  stands for a whole path: any number of empty moves, one symbol, and any number of empty moves
  again.

  The new machine must still accept the empty word if the old one did.
given:
  table: |
    δ     a      b    ε
    -> 0  ∅      ∅    {1}
     * 1  {1,2}  ∅    ∅
       2  ∅      {3}  ∅
       3  ∅      ∅    {1}
