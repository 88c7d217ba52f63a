# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A machine for your own expression
kind: construct
topic: Between automata and expressions
difficulty: medium
statement: |
  Any method will do. If you take a short cut, check that no run can skip a part that is required,
  or repeat a part that has no star.
preset: from-regex
alphabet: [a, b]
variants: { symbols: 5, minimal: [4, 6] }
