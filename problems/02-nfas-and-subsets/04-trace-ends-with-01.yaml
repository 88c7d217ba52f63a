# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Run an NFA on 00101
kind: trace
topic: NFAs and the subset construction
difficulty: easy
statement: |
  This NFA accepts the words that end with `01`. On each `0` it both stays in `q0` and guesses
  that the end has begun, so it can be in several states at once.

  Follow all the guesses together. A guess that has no move on the next symbol simply ends.
given:
  table: |
    δ      0        1
    -> q0  {q0,q1}  {q0}
       q1  ∅        {q2}
     * q2  ∅        ∅
word: 00101
