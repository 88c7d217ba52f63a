# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Run an NFA of your own
kind: trace
topic: NFAs and the subset construction
difficulty: medium
statement: |
  An NFA accepts a word if at least one of its branches ends in an accepting state. You need not
  follow the branches one by one: it is enough to know the set of states that they have reached.
variants: { states: 4, length: 6 }
