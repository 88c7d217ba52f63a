# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Empty moves before and after
kind: construct
topic: ε-moves
difficulty: medium
statement: |
  A run of this machine may need a move that reads nothing before a symbol, after it, or both.
  Every such run needs a counterpart in your machine.
preset: remove-epsilon
given:
  table: |
    δ     a      b    ε
    -> 0  ∅      ∅    {1}
     * 1  {1,2}  ∅    ∅
       2  ∅      {4}  {3}
       3  {4}    ∅    ∅
       4  ∅      ∅    {1}
key:
  regex: (a+ab+aa)*
