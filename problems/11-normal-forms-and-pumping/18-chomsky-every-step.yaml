# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Every step to Chomsky normal form
kind: context-free
topic: Normal forms, parsing and pumping
difficulty: hard
statement: |
  This grammar needs all the steps. Remove the empty rules before the unit rules, since the first
  step makes new ones.
alphabet: [a, b, c]
given:
  grammar: |
    S -> AB | cSc
    A -> aAb | ε
    B -> A | bB
rules: { form: chomsky }
