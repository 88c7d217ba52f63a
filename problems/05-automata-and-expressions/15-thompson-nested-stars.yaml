# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A star inside a star
kind: construct
topic: Between automata and expressions
difficulty: medium
statement: |
  It is tempting to save states by letting two loops share one. That can let a run leave the inner
  loop at a point where the expression does not allow it.
preset: from-regex
given:
  regex: (a*b)*+ba*
rules:
  construction: any
