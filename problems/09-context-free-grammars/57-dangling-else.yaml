# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The dangling else
kind: derivation
topic: Context-free grammars
difficulty: medium
statement: |
  Read `i` as "if … then", `e` as "else" and `s` as a simple statement. Many programming languages
  began with this ambiguity.
ask: two-trees
given:
  grammar: |
    S -> iS | iSeS | s
