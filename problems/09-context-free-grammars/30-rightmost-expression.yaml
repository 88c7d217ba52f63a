# yaml-language-server: $schema=../problem.schema.json
format: 1
title: An expression from the right
kind: derivation
topic: Context-free grammars
difficulty: medium
statement: |
  This is the usual grammar for sums and products. Find the outermost operator of the word first.
ask: rightmost
given:
  grammar: |
    E -> E+T | T
    T -> T*F | F
    F -> (E) | x
word: x*(x+x)
