# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The star and the empty word
kind: construct
topic: Closure properties
difficulty: medium
statement: |
  The star of a language holds every word that is made by joining any number of its words. Joining
  none gives the empty word.

  So your machine must accept the empty word, which A rejects. Take care that no other word slips
  in with it.
preset: operation
operation: star
answer: nfa
given:
  table: |
    δ     a  b
    -> p  p  q
     * q  -  -
secondKey:
  regex: ε+(a+b)*b
