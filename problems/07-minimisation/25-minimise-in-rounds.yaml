# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Alike for a while
kind: construct
topic: Minimisation and lower bounds
difficulty: medium
statement: |
  Some states of this DFA agree on all short endings, and differ only on a longer one. Do not
  merge two states until you know that no ending tells them apart.
preset: minimize
given:
  table: |
    δ     a  b
    -> A  B  E
       B  C  F
       C  D  G
     * D  D  D
       E  B  A
       F  C  B
       G  D  C
key:
  regex: b*ab*ab*a(a+b)*
cap: 0
