# yaml-language-server: $schema=../problem.schema.json
format: 1
title: An expression for your own DFA
kind: construct
topic: Between automata and expressions
difficulty: hard
statement: |
  This machine was drawn at random, so its language may have no short description in words. State
  elimination and Kleene's construction work all the same.
preset: to-regex
alphabet: [a, b]
variants: { states: 3, minimal: [3, 3] }
