# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The complement of an expression
kind: construct
topic: Closure properties
difficulty: hard
statement: |
  Expressions have no operator for the complement, and yet every complement has an expression. Go
  by way of a machine, or list the ways in which a word can fail to match.
preset: operation
operation: complement
answer: regex
given:
  regex: (ab)*
key:
  regex: (ab)*(a+(b+aa)(a+b)*)
