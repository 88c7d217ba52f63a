# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Which operator comes first?
kind: derivation
topic: Context-free grammars
difficulty: easy
statement: |
  A grammar is ambiguous if some word has two parse trees. This one does not say whether `+` or `*`
  binds more tightly.
ask: two-trees
given:
  grammar: |
    E -> E+E | E*E | x
word: x+x*x
