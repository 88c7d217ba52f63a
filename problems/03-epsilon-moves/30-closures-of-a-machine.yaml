# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Closures of your own
kind: closure
topic: ε-moves
difficulty: medium
statement: |
  A closure holds every state that can be reached without reading anything, however many moves
  that takes. It always holds the states that you began with.
alphabet: [a, b]
variants: { states: 6, epsilonMoves: 4, sets: 2 }
