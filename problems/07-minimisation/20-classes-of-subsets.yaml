# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Merge what the subset construction split
kind: distinguishing-table
topic: Minimisation and lower bounds
difficulty: medium
statement: |
  This DFA came from the subset construction, and accepts the words that end with `01`. Some of
  its states differ only in what they remember of guesses that have already failed.

  Equivalent states can be merged without changing the language.
given:
  table: |
    δ     0  1
    -> A  B  A
       B  C  D
       C  C  E
     * D  C  F
     * E  C  F
       F  C  F
answer: classes
