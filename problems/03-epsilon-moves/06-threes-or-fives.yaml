# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A multiple of three or of five
kind: construct
topic: ε-moves
difficulty: medium
statement: |
  The language consists of the words whose length is a multiple of three or a multiple of five.
  The empty word counts.

  Once your machine has chosen which of the two to check, it must not be able to change its mind.
preset: describe
answer: nfa
key:
  table: |
    δ      a     ε
    -> s   ∅     {t0,f0}
     * t0  {t1}  ∅
       t1  {t2}  ∅
       t2  {t0}  ∅
     * f0  {f1}  ∅
       f1  {f2}  ∅
       f2  {f3}  ∅
       f3  {f4}  ∅
       f4  {f0}  ∅
secondKey:
  regex: (aaa)*+(aaaaa)*
rules:
  maxStates: 9
examples:
  accept: [ε, aaa, aaaaa, aaaaaa]
  reject: [a, aaaa, aaaaaaaa]
