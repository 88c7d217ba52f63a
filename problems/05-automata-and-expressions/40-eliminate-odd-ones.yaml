# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A first state elimination
kind: state-elimination
topic: Between automata and expressions
difficulty: easy
statement: |
  This DFA accepts the words with an odd number of `1`s.

  To remove a state, look at each way into it and each way out of it. Replace that path by one
  edge, labelled with the way in, the star of the state's loop, and the way out. If there is an
  edge there already, take the union.
given:
  table: |
    δ     0  1
    -> A  A  B
     * B  B  A
