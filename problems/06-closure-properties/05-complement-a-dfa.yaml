# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The complement of a DFA
kind: construct
topic: Closure properties
difficulty: easy
statement: |
  The complement holds every word over the alphabet that A does not accept. Notice that some moves
  of A are missing: it rejects a word that needs one of them.
preset: operation
operation: complement
answer: dfa
given:
  table: |
    δ     a  b
    -> p  q  -
     * q  q  r
     * r  -  r
secondKey:
  regex: ε+b(a+b)*+(a+b)*ba(a+b)*
