# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A first CYK table
kind: cyk
topic: Normal forms, parsing and pumping
difficulty: easy
statement: |
  Fill in the row for single symbols from the rules for terminals. For a longer stretch, try every
  way to split it in two.
given:
  grammar: |
    S -> AB | AT
    T -> SB
    A -> a
    B -> b
word: aabb
