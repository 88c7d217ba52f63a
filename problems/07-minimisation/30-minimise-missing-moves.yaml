# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Minimise with missing moves
kind: construct
topic: Minimisation and lower bounds
difficulty: medium
statement: |
  Some moves of this DFA are missing, and a word that needs one is rejected. When you compare two
  states, a missing move matters as much as one that is there.
preset: minimize
given:
  table: |
    δ     a  b
    -> A  B  C
       B  -  D
       C  -  E
     * D  F  D
     * E  -  E
       F  F  F
key:
  regex: (a+b)bb*
cap: 0
