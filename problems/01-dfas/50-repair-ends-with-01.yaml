# yaml-language-server: $schema=../problem.schema.json
format: 1
title: One wrong move
kind: construct
topic: Deterministic automata
difficulty: easy
statement: |
  The language consists of the words that end with `01`. An earlier `01` makes no difference.

  Say in your own words what each state is meant to remember. Then check each move against that.
preset: repair
given:
  table: |
    δ     0  1
    -> B  E  B
       E  E  F
     * F  E  F
key:
  table: |
    δ     0  1
    -> B  E  B
       E  E  F
     * F  E  B
secondKey:
  regex: (0+1)*01
# The given is nearly right, so partial credit would reward almost any change to it.
cap: 0
examples:
  accept: [01, 001, 0101]
  reject: [ε, 1, 010]
