# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Convert a machine with empty moves
kind: construct
topic: ε-moves
difficulty: hard
statement: |
  In this machine every closure matters. If you leave one out, at the start or after a move, your
  DFA will have a different language.
preset: convert
alphabet: [a, b]
variants: { states: 4, epsilonMoves: 2, subsets: [5, 7], minimal: [4, 7] }
