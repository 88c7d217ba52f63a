# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Find the middle first
kind: turing
topic: Turing machines
difficulty: hard
statement: |
  The language consists of the words $ww$, where $w$ is any word, perhaps empty. Nothing marks the
  middle, so the machine has to find it. A second tape helps.
alphabet: [a, b]
key:
  turing: |
    start: even
    accept: yes
    even -> odd: a,_ -> a,_, R,S | b,_ -> b,_, R,S
    odd -> even: a,_ -> a,x, R,R | b,_ -> b,x, R,R
    even -> copy: _,_ -> _,_, L,L
    copy -> copy: a,x -> a,a, L,L | b,x -> b,b, L,L
    copy -> yes: _,_ -> _,_, S,S
    copy -> wind: a,_ -> a,_, S,R | b,_ -> b,_, S,R
    wind -> wind: a,a -> a,a, S,R | a,b -> a,b, S,R | b,a -> b,a, S,R | b,b -> b,b, S,R
    wind -> match: a,_ -> a,_, S,L | b,_ -> b,_, S,L
    match -> match: a,a -> a,a, L,L | b,b -> b,b, L,L
    match -> yes: _,_ -> _,_, S,S
secondKey:
  turing: |
    start: mark
    accept: yes
    mark -> right: a -> P, R | b -> Q, R
    right -> right: a, b -> R
    right -> last: _, X, Y -> L
    last -> left: a -> X, L | b -> Y, L
    left -> left: a, b -> L
    left -> mark: P, Q -> R
    mark -> yes: _ -> R
    mark -> home: X, Y -> L
    home -> home: P, Q, z -> L
    home -> take: _ -> R
    take -> hasP: P -> _, R
    take -> hasQ: Q -> _, R
    hasP -> hasP: P, Q, z -> R
    hasQ -> hasQ: P, Q, z -> R
    hasP -> home: X -> z, L
    hasQ -> home: Y -> z, L
    take -> yes: z -> R
examples:
  accept: [ε, aa, abbabb]
  reject: [a, abba, ababa]
tapes: 2
