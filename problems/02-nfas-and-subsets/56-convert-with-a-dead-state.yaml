# yaml-language-server: $schema=../problem.schema.json
format: 1
title: When every run gets stuck
kind: construct
topic: NFAs and the subset construction
difficulty: easy
statement: |
  On some words, every run of this NFA gets stuck before the input ends. The set of states that it
  can then be in is empty.

  The empty set is a set like any other. Where do its moves lead, and does it accept?
preset: convert
given:
  table: |
    δ     a      b
    -> p  {p,q}  ∅
       q  ∅      {q,r}
     * r  ∅      ∅
key:
  regex: aa*bb*
rules:
  complete: true
