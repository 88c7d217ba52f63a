# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A trap state in the subsets
kind: subset-table
topic: NFAs and the subset construction
difficulty: medium
statement: |
  This NFA also accepts the words that end with `01`, but its wrong guesses do not end. They fall
  into the trap state `4` and stay there.

  The language has a DFA with three states. See whether the subset construction finds it.
given:
  table: |
    δ     0      1
    -> 1  {1,2}  {1}
       2  {4}    {3}
     * 3  {4}    {4}
       4  {4}    {4}
