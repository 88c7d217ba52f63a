# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Two wrong moves
kind: construct
topic: Deterministic automata
difficulty: medium
statement: |
  The language consists of the words in which `aba` never occurs as three symbols in a row. That
  includes the empty word.

  Test the machine in both ways: look for a word that it accepts by mistake, and for one that it
  rejects by mistake.
preset: repair
given:
  table: |
    δ        a   b
    -> * q0  q1  q0
       * q1  q0  q2
       * q2  q3  q2
         q3  q3  q3
key:
  table: |
    δ        a   b
    -> * q0  q1  q0
       * q1  q1  q2
       * q2  q3  q0
         q3  q3  q3
secondKey:
  regex: b*(a+abbb*)*(ε+ab)
cap: 0
examples:
  accept: [ε, ab, baab]
  reject: [aba, babab]
