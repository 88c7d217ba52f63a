# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Multiples of six in four states
kind: construct
topic: Minimisation and lower bounds
difficulty: hard
statement: |
  Read a word as a binary number, with the most significant bit first. The language consists of
  the multiples of six. Leading zeros are allowed, and the empty word counts as zero.

  One state for each remainder is more than you need.
preset: describe
answer: dfa
key:
  table: |
    δ         0    1
    -> * r0   r0   r14
         r14  r25  r3
         r25  r14  r25
         r3   r0   r14
secondKey:
  regex: ε+(0+1(01*0)*1)*0
rules:
  maxStates: 4
examples:
  accept: [ε, 0, 110, 01100, 10010]
  reject: [10, 11, 100, 1001]
