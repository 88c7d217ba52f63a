# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Double in unary
kind: turing
topic: Turing machines
difficulty: medium
statement: |
  The input is $1^n$, and the output is $1^{2n}$.

  Mark the symbols of the input, so that you can tell them from those that you add.
task: compute
alphabet: [1]
key:
  turing: |
    start: mark
    accept: done
    mark -> mark: 1 -> x, R
    mark -> find: _ -> L
    find -> find: 1 -> L
    find -> add: x -> 1, R
    add -> add: 1 -> R
    add -> find: _ -> 1, L
    find -> done: _ -> R
secondKey:
  turing: |
    start: copy
    accept: done
    copy -> copy: 1,_ -> 1,1, R,R
    copy -> add: _,_ -> _,_, S,L
    add -> add: _,1 -> 1,1, R,L
    add -> done: _,_ -> _,_, S,S
examples:
  outputs: ["ε -> ε", "1 -> 11", "111 -> 111111"]
