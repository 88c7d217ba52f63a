# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Eliminate with two accepting states
kind: state-elimination
topic: Between automata and expressions
difficulty: medium
statement: |
  This NFA accepts the words with a `1` as the second or the third symbol from the end.

  Both accepting states have an edge to the new accepting state. When two paths come to join the
  same states, their labels are united.
given:
  table: |
    δ     0    1
    -> A  {A}  {A,B}
       B  {C}  {C}
     * C  {D}  {D}
     * D  ∅    ∅
