# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Eliminate the states of a DFA of your own
kind: state-elimination
topic: Between automata and expressions
difficulty: medium
statement: |
  Every order of removal gives a right expression, but some give much shorter ones. A state with
  few ways in and few ways out is a good one to begin with.
alphabet: [a, b]
variants: { states: 3 }
