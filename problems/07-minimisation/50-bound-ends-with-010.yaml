# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Four states for one suffix
kind: lower-bound
topic: Minimisation and lower bounds
difficulty: easy
statement: |
  Consider the words over `0` and `1` that end with `010`. A DFA for them has to remember how much of
  that suffix it has just seen.
states: 4
key:
  regex: (0+1)*010
secondKey:
  table: |
    δ     0  1
    -> A  B  A
       B  B  C
       C  D  A
     * D  B  C
examples:
  accept: [010, 11010]
  reject: [ε, 0101, 100]
