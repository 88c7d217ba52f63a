# yaml-language-server: $schema=../problem.schema.json
format: 1
title: An expression written backwards
kind: construct
topic: Closure properties
difficulty: easy
statement: |
  You need no machine for this. Ask what reversing does to a union, to a concatenation and to a
  star, and work from the outside in.
preset: operation
operation: reversal
answer: regex
given:
  regex: a(ab+c)*bc*
key:
  regex: c*b(ba+c)*a
