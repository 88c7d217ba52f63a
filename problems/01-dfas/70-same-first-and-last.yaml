# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The same symbol at both ends
kind: construct
topic: Deterministic automata
difficulty: medium
statement: |
  The language consists of the words whose first and last symbols are the same. A word of one
  symbol counts. The empty word has no first symbol, so it does not.
preset: describe
answer: dfa
key:
  table: |
    δ         a   b
    -> start  aa  bb
     * aa     aa  ab
       ab     aa  ab
     * bb     ba  bb
       ba     ba  bb
secondKey:
  regex: a+b+a(a+b)*a+b(a+b)*b
examples:
  accept: [a, bb, abba, babab]
  reject: [ε, ab, bba]
