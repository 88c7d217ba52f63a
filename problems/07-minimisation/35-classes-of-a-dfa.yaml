# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Find the classes of your own DFA
kind: distinguishing-table
topic: Minimisation and lower bounds
difficulty: hard
statement: |
  Put the accepting states in one class and the others in another. Then split any class whose
  states some symbol takes to different classes, until nothing splits.

  The classes that remain are the states of the minimal DFA.
answer: classes
alphabet: [a, b]
variants: { states: 8, minimal: [4, 5] }
