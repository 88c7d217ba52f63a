# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Rules that never help
kind: context-free
topic: Normal forms, parsing and pumping
difficulty: easy
statement: |
  A variable is useless if it derives no word, or if no derivation of a word reaches it. Remove
  those of the first sort first, since that can make more of the second.
alphabet: [a, b]
given:
  grammar: |
    S -> aSb | AB | C
    A -> aA | a
    B -> bB | BD
    C -> bC | a
    D -> ab
rules: { form: no-useless }
