# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Run an NFA on ten words
kind: words
topic: NFAs and the subset construction
difficulty: medium
statement: |
  Following one path at a time, it is easy to miss the one that accepts. Keep the set of all the
  states that the machine can be in, and update it after each symbol.
variants: { states: 4 }
