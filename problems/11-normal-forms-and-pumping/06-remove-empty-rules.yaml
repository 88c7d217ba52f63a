# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Do without empty rules
kind: context-free
topic: Normal forms, parsing and pumping
difficulty: easy
statement: |
  Find the variables that can vanish. Then give each rule a version for each way of leaving them
  out.
alphabet: [a, b, c]
given:
  grammar: |
    S -> AcB
    A -> aAb | ε
    B -> bB | A
rules: { form: no-empty }
