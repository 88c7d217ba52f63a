# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Minimise a DFA of your own
kind: construct
topic: Minimisation and lower bounds
difficulty: hard
statement: |
  Find the classes of equivalent states first, and draw only then. All the members of a class must
  agree on the class that each symbol leads to, which is a good check on your work.
preset: minimize
alphabet: [a, b]
cap: 0
variants: { states: 7, minimal: [4, 5] }
