# yaml-language-server: $schema=../problem.schema.json
format: 1
title: One tree for each list
kind: context-free
topic: Context-free grammars
difficulty: medium
statement: |
  This grammar derives sums with brackets, but a sum of three terms has two parse trees. Make every
  sum group to one side.
alphabet: [x, +, (, )]
given:
  grammar: |
    E -> E+E | (E) | x
key:
  grammar: |
    E -> E+T | T
    T -> (E) | x
rules: { unambiguous: true }
idea: >-
  Only the left operand of `+` may be a sum without brackets, so the last `+` outside all brackets
  is always at the root.
