# yaml-language-server: $schema=../problem.schema.json
format: 1
title: States that do nothing
kind: construct
topic: Minimisation and lower bounds
difficulty: easy
statement: |
  A DFA can be too large for two reasons: no word leads to some state, or two states accept the
  same endings. This one has both faults.
preset: minimize
given:
  table: |
    δ     0  1
    -> A  A  B
     * B  C  A
     * C  B  A
       D  C  D
key:
  regex: 0*1(0+10*1)*
# The given has the right language, so partial credit would reward almost any change to it.
cap: 0
