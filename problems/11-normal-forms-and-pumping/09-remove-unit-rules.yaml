# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Do without unit rules
kind: context-free
topic: Normal forms, parsing and pumping
difficulty: easy
statement: |
  A unit rule only renames a variable. Let each variable have the other rules of all that it can be
  renamed to, and mind the cycle.
alphabet: [a, b]
given:
  grammar: |
    S -> A | aSb
    A -> B | aA
    B -> S | bb
rules: { form: no-unit }
