# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The empty set and the empty word
kind: claims
topic: Regular expressions
difficulty: easy
statement: |
  The language $\emptyset$ has no words. The language that holds only the empty word has one. The
  power $L^n$ holds the words made of $n$ words of $L$, and $L^*$ is the union of all the powers from
  $L^0$ up.
claims:
  - claim: ∅* = ∅
    why: A star always has the word made of no pieces at all.
  - claim: ∅⁰ = {ε}
    why: Choosing no words is possible even when there are none to choose from.
  - ∅² = ∅
  - ∅* = ε
  - claim: ∅a = a
    why: A word of a concatenation needs a piece from each side.
  - ∅ + a = a
  - ε ∈ ∅
  - ∅a = ∅
  - ε* is infinite
