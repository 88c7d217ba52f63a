# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Sort a word
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The output has the same symbols as the input, with all the `a`s before all the `b`s.
task: compute
alphabet: [a, b]
key:
  turing: |
    start: as
    accept: done
    as -> as: a -> R
    as -> bs: b -> R
    bs -> bs: b -> R
    bs -> back: a -> b, L
    back -> back: b -> L
    back -> put: a, _ -> R
    put -> as: b -> a, R
    as -> done: _ -> L
    bs -> done: _ -> L
secondKey:
  turing: |
    start: count
    accept: done
    count -> count: a,_ -> a,_, R,S | b,_ -> a,b, R,R
    count -> fill: _,_ -> _,_, L,L
    fill -> fill: a,b -> b,b, L,L
    fill -> done: a,_ -> a,_, S,S | _,_ -> _,_, S,S
examples:
  outputs: ["babba -> aabbb", "bb -> bb"]
