# yaml-language-server: $schema=../problem.schema.json
format: 1
title: An expression for even and even
kind: state-elimination
topic: Between automata and expressions
difficulty: hard
statement: |
  This DFA accepts the words with an even number of `a`s and an even number of `b`s. An expression
  for that language is hard to guess, but state elimination finds one.

  A path that leaves a state and comes back to it becomes a loop. Do not forget those.
given:
  table: |
    δ      a  b
    ->* A  B  C
        B  A  D
        C  D  A
        D  C  B
