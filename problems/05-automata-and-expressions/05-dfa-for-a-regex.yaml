# yaml-language-server: $schema=../problem.schema.json
format: 1
title: What does the star repeat?
kind: construct
topic: Between automata and expressions
difficulty: easy
statement: |
  Star binds most tightly, then concatenation, and union least. Put in the brackets that this
  expression leaves out, and list its shortest words before you draw.
preset: from-regex
answer: dfa
given:
  regex: 01*+1
key:
  table: |
    δ         0     1
    -> start  zero  one
     * zero   -     zero
     * one    -     -
