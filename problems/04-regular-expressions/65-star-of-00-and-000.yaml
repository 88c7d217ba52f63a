# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A shorter way to write a star
kind: construct
topic: Regular expressions
difficulty: medium
statement: |
  A has just two words, but its star has infinitely many. Find out which lengths they have, and
  you will see a shorter expression than A with a star on it.
preset: operation
operation: star
answer: regex
given:
  regex: 00+000
key:
  regex: ε+000*
rules:
  maxLength: 4
