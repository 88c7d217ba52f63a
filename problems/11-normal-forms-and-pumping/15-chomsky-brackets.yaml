# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Chomsky normal form with the empty word
kind: context-free
topic: Normal forms, parsing and pumping
difficulty: medium
statement: |
  The language has the empty word, and the start is on a right side. So begin with a new start
  variable.
alphabet: [(, )]
given:
  grammar: |
    S -> (S)S | ε
rules: { form: chomsky }
