# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Tell the states of your own DFA apart
kind: distinguishing-table
topic: Minimisation and lower bounds
difficulty: medium
statement: |
  The table-filling algorithm finds every pair of states that some word separates. Work in rounds,
  from the shortest words up. The pairs that are left when a round finds nothing new are
  equivalent.
alphabet: [a, b]
variants: { states: 5, minimal: [4, 4] }
