# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Derive your own word
kind: derivation
topic: Context-free grammars
difficulty: medium
statement: |
  The grammar derives the words with as many `a`s as `b`s. `A` stands for one `a` too many, and `B`
  for one `b` too many.
given:
  grammar: |
    S -> aB | bA
    A -> a | aS | bAA
    B -> b | bS | aBB
variants: { length: 6 }
