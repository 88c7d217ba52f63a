# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A removal table of your own
kind: epsilon-removal-table
topic: ε-moves
difficulty: hard
statement: |
  Books differ on which states accept once the empty moves are gone. Both of the usual rules keep
  the language; read the one below before you mark the accepting states.
convention: closure
alphabet: [a, b]
variants: { states: 4, epsilonMoves: 2 }
