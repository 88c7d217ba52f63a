# yaml-language-server: $schema=../problem.schema.json
format: 1
title: There and back again
kind: construct
topic: Between automata and expressions
difficulty: medium
statement: |
  A run of this machine can leave its accepting state and come back to it, any number of times and
  in more than one way. Your expression must allow for them all.
preset: to-regex
given:
  table: |
    δ     a  b
    -> p  q  -
     * q  r  p
       r  r  q
key:
  regex: a(ba+aa*b)*
