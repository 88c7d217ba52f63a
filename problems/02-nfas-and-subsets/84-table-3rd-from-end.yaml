# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A subset for every ending
kind: subset-table
topic: NFAs and the subset construction
difficulty: hard
statement: |
  This NFA accepts the words whose third symbol from the end is `1`.

  As you fill in the table, ask what each set remembers about the last three symbols. That
  explains why the same idea for the $n$-th symbol from the end gives $2^n$ rows.
given:
  table: |
    δ      0     1
    -> q0  {q0}  {q0,q1}
       q1  {q2}  {q2}
       q2  {q3}  {q3}
     * q3  ∅     ∅
