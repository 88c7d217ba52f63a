# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Words that start with ab
kind: construct
topic: Deterministic automata
difficulty: easy
statement: |
  The language consists of the words that start with `ab`. Anything may follow, or nothing at all.

  Some words go wrong early, and nothing that comes later can save them. Your machine must still
  read them to the end.
preset: describe
answer: dfa
key:
  table: |
    δ         a     b
    -> start  a     dead
       a      dead  ab
     * ab     ab    ab
       dead   dead  dead
secondKey:
  regex: ab(a+b)*
rules:
  complete: true
examples:
  accept: [ab, aba, abbb]
  reject: [ε, a, ba, aab]
