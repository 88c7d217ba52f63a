# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Find words for an expression
kind: words
topic: Regular expressions
difficulty: medium
statement: |
  Work out in plain words what this expression allows, and then find words on both sides of it.
given:
  regex: (b+ab)*(ε+a)
key:
  regex: b*(abb*)*+b*(abb*)*a
find: { accept: 3, reject: 3, minLength: 5 }
