# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Closures of four states
kind: closure
topic: ε-moves
difficulty: easy
statement: |
  Two of this machine's moves read no input. Mind which way they point: a closure follows the
  arrows forwards only.
given:
  table: |
    δ     a      b    ε
    -> 0  ∅      ∅    {1}
     * 1  {1,2}  ∅    ∅
       2  ∅      {3}  ∅
       3  ∅      ∅    {1}
