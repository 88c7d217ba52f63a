# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Parse your own word
kind: cyk
topic: Normal forms, parsing and pumping
difficulty: hard
statement: |
  The table needs no guessing, even where the grammar is ambiguous.
given:
  grammar: |
    S -> SA | AB | BC
    A -> BS | a
    B -> CA | b
    C -> AA | a
variants: { length: 6 }
