# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Tell four states apart
kind: distinguishing-table
topic: Minimisation and lower bounds
difficulty: easy
statement: |
  This DFA accepts the words that end with `01`, and has one state more than it needs.

  Begin with the pairs that the empty word separates. Then, if a symbol takes a pair to one that
  is already separated, put that symbol in front of its word.
given:
  table: |
    δ     0  1
    -> A  B  D
       B  B  C
     * C  B  A
       D  B  D
