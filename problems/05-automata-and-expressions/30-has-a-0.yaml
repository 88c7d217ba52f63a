# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Read an expression off a DFA
kind: construct
topic: Between automata and expressions
difficulty: easy
statement: |
  Follow an accepted word through this machine. What can it read before it changes state, what
  makes it change, and what can it read afterwards?
preset: to-regex
given:
  table: |
    δ     0  1
    -> 1  2  1
     * 2  2  2
key:
  regex: 1*0(0+1)*
