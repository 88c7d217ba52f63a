# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Multiples of three as an expression
kind: construct
topic: Between automata and expressions
difficulty: hard
statement: |
  This DFA accepts the binary numbers that are multiples of three. Its state is the remainder of
  the bits read so far.

  The order in which you eliminate states decides how long the expression gets, so choose with
  care.
preset: to-regex
given:
  table: |
    δ        0   1
    -> * r0  r0  r1
         r1  r2  r0
         r2  r1  r2
key:
  regex: (0+1(01*0)*1)*
rules:
  maxLength: 10
