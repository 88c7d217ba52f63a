# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Reverse a word
kind: turing
topic: Turing machines
difficulty: hard
statement: |
  The output is the input, read backwards.
task: compute
alphabet: [a, b]
key:
  turing: |
    start: first
    accept: done
    first -> next: a, b -> R
    first -> done: _ -> R
    next -> next: x -> R
    next -> hasA: a -> x, L
    next -> hasB: b -> x, L
    hasA -> hasA: a, b, x -> L
    hasB -> hasB: a, b, x -> L
    hasA -> right: _ -> a, R
    hasB -> right: _ -> b, R
    right -> right: a, b -> R
    right -> next: x -> R
    next -> clear: _ -> L
    clear -> clear: x -> _, L
    clear -> done: a, b -> R
secondKey:
  turing: |
    start: copy
    accept: done
    copy -> copy: a,_ -> a,a, R,R | b,_ -> b,b, R,R
    copy -> back: _,_ -> _,_, L,S
    back -> back: a,_ -> a,_, L,S | b,_ -> b,_, L,S
    back -> write: _,_ -> _,_, R,L
    write -> write: a,a -> a,a, R,L | a,b -> b,b, R,L | b,a -> a,a, R,L | b,b -> b,b, R,L
    write -> done: _,_ -> _,_, S,S
examples:
  outputs: ["aab -> baa", "ε -> ε"]
