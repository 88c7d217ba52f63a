# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Palindromes in a hurry
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The language consists of the palindromes again, but now the words are long and the steps are few.

  On one tape, the head has to cross the word once for each symbol. With a second tape, a few
  crossings are enough.
alphabet: [a, b]
key:
  turing: |
    start: copy
    accept: yes
    copy -> copy: a,_ -> a,a, R,R | b,_ -> b,b, R,R
    copy -> back: _,_ -> _,_, L,S
    back -> back: a,_ -> a,_, L,S | b,_ -> b,_, L,S
    back -> match: _,_ -> _,_, R,L
    match -> match: a,a -> a,a, R,L | b,b -> b,b, R,L
    match -> yes: _,_ -> _,_, S,S
secondKey:
  grammar: |
    S -> aSa | bSb | a | b | ε
examples:
  accept: [ε, aba, abba]
  reject: [ab, abab]
longWords: [(ab)^15 (ba)^15]
longest: 60
stepLimit: 750
tapes: 2
