# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Empty moves in a machine of your own
kind: construct
topic: ε-moves
difficulty: hard
statement: |
  Moves that read nothing can follow one another. Work out the closure of every state before you
  draw anything.
preset: remove-epsilon
alphabet: [a, b]
variants: { states: 4, epsilonMoves: 2 }
