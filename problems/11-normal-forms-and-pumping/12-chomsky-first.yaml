# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A first Chomsky normal form
kind: context-free
topic: Normal forms, parsing and pumping
difficulty: easy
statement: |
  This grammar has no empty rules and no unit rules. Give the terminals variables of their own, and
  cut the long rules into pairs.
alphabet: [a, b]
given:
  grammar: |
    S -> aSbb | ab
rules: { form: chomsky }
