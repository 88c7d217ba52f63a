# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A state for each prefix
kind: lower-bound
topic: Minimisation and lower bounds
difficulty: medium
statement: |
  Consider the words over `0` and `1` that contain `{{word}}` as a substring.
variants: { family: contains, size: [4, 5] }
