# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Many splits at once
kind: cyk
topic: Normal forms, parsing and pumping
difficulty: medium
statement: |
  Here a cell may hold several variables, which come from different splits. Do not stop at the
  first.
given:
  grammar: |
    S -> AB | BA
    A -> AS | a
    B -> SB | AA | b
word: abaab
