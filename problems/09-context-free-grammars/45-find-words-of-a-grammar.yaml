# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Long words in and out
kind: words
topic: Context-free grammars
difficulty: medium
statement: |
  Find out what the grammar derives. Trying a few short derivations will show a pattern.
given:
  grammar: |
    S -> aSbS | aS | ε
find: { accept: 3, reject: 3, minLength: 6 }
