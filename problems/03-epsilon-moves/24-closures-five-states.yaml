# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Closures of states and sets
kind: closure
topic: ε-moves
difficulty: easy
statement: |
  Three of this machine's moves read no input. Find the closure of each state, and then use those
  to find the closures of the sets.
given:
  table: |
    δ     a      b    ε
    -> 0  ∅      ∅    {1}
     * 1  {1,2}  ∅    ∅
       2  ∅      {4}  {3}
       3  {4}    ∅    ∅
       4  ∅      ∅    {1}
of: [0, 1, 2, 3, 4, [0, 2], [2, 4]]
