# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Halve it again and again
kind: turing
topic: Turing machines
difficulty: hard
statement: |
  The language consists of the words of `0`s whose length is a power of 2: 1, 2, 4, 8 and so on.

  Crossing out every second `0` halves their number. What must be true each time?
alphabet: [0]
key:
  turing: |
    start: q0
    accept: yes
    q0 -> one: 0 -> _, R
    one -> one: x -> R
    one -> yes: _ -> R
    one -> even: 0 -> x, R
    even -> even: x -> R
    even -> odd: 0 -> R
    odd -> odd: x -> R
    odd -> even: 0 -> x, R
    even -> left: _ -> L
    left -> left: 0, x -> L
    left -> one: _ -> R
secondKey:
  turing: |
    start: add
    accept: yes
    add -> add: 0,1 -> 0,0, S,R | _,0 -> _,0, S,R
    add -> back: 0,0 -> 0,1, S,L | 0,_ -> 0,1, S,L
    back -> back: 0,0 -> 0,0, S,L
    back -> add: 0,_ -> 0,_, R,R
    add -> top: _,1 -> _,1, S,R
    top -> yes: _,_ -> _,_, S,S
examples:
  accept: [0, 00, 0000]
  reject: [ε, 000, 000000]
longest: 70
