# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Compare two copies
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The language consists of the words $w\#w$, where $w$ is any word of `0`s and `1`s, perhaps empty.
alphabet: [0, 1, "#"]
key:
  turing: |
    start: next
    accept: yes
    next -> has0: 0 -> x, R
    next -> has1: 1 -> x, R
    has0 -> has0: 0, 1 -> R
    has1 -> has1: 0, 1 -> R
    has0 -> want0: # -> R
    has1 -> want1: # -> R
    want0 -> want0: x -> R
    want1 -> want1: x -> R
    want0 -> back: 0 -> x, L
    want1 -> back: 1 -> x, L
    back -> back: x -> L
    back -> home: # -> L
    home -> home: 0, 1 -> L
    home -> next: x -> R
    next -> rest: # -> R
    rest -> rest: x -> R
    rest -> yes: _ -> R
secondKey:
  turing: |
    start: copy
    accept: yes
    copy -> copy: 0,_ -> 0,0, R,R | 1,_ -> 1,1, R,R
    copy -> back: #,_ -> #,_, S,L
    back -> back: #,0 -> #,0, S,L | #,1 -> #,1, S,L
    back -> match: #,_ -> #,_, R,R
    match -> match: 0,0 -> 0,0, R,R | 1,1 -> 1,1, R,R
    match -> yes: _,_ -> _,_, S,S
examples:
  accept: ["#", "01#01"]
  reject: [ε, "01#10", "0#00", "0#0#0"]
longWords: ["0110100111#0110100111"]
