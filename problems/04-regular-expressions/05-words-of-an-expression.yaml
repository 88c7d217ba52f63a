# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Read a regular expression
kind: words
topic: Regular expressions
difficulty: easy
statement: |
  The star binds tightest, then concatenation, and union binds loosest. A word is in the language
  only if the expression matches the whole of it.
given:
  regex: 01*+1(00)*
words: [0, ε, 1, 0101, 011, 10, 10000, 01100]
