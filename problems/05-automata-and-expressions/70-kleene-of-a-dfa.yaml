# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Kleene's table for a DFA of your own
kind: kleene-table
topic: Between automata and expressions
difficulty: medium
statement: |
  Each table of Kleene's construction is worked out from the one before. Simplify as you go, since
  an expression can grow fourfold at each step.
alphabet: [a, b, c]
variants: { states: 2 }
