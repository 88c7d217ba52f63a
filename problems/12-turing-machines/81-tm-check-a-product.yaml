# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Check a product
kind: turing
topic: Turing machines
difficulty: hard
statement: |
  The language consists of the words $a^ib^jc^{ij}$ with $i, j \ge 1$.

  For each `a`, remove as many `c`s as there are `b`s. You will need the `b`s again afterwards.
alphabet: [a, b, c]
key:
  turing: |
    start: q0
    accept: yes
    q0 -> as: a -> R
    as -> as: a -> R
    as -> bs: b -> R
    bs -> bs: b -> R
    bs -> cs: c -> R
    cs -> cs: c -> R
    cs -> home: _ -> L
    home -> home: a, b, c -> L | y -> b, L
    home -> takeA: _ -> R
    takeA -> takeB: a -> _, R
    takeB -> takeB: a -> R
    takeB -> right: b -> y, R
    right -> right: b, c -> R
    right -> takeC: _ -> L
    takeC -> left: c -> _, L
    left -> left: b, c -> L
    left -> takeB: y -> R
    takeB -> home: c, _ -> L
    takeA -> rest: b -> R
    rest -> rest: b -> R
    rest -> yes: _ -> R
secondKey:
  turing: |
    start: q0
    accept: yes
    q0 -> as: a,_,_ -> a,a,_, R,R,S
    as -> as: a,_,_ -> a,a,_, R,R,S
    as -> bs: b,_,_ -> b,_,b, R,S,R
    bs -> bs: b,_,_ -> b,_,b, R,S,R
    bs -> left: c,_,_ -> c,_,_, S,L,L
    left -> left: c,a,b -> c,a,b, R,L,S
    left -> right: c,_,b -> c,_,b, S,R,L | _,_,b -> _,_,b, S,R,L
    right -> right: c,a,b -> c,a,b, R,R,S
    right -> left: c,_,b -> c,_,b, S,L,L | _,_,b -> _,_,b, S,L,L
    left -> yes: _,a,_ -> _,a,_, S,S,S
    right -> yes: _,a,_ -> _,a,_, S,S,S
examples:
  accept: [abc, aabbbcccccc]
  reject: [ε, abcc, aabbcc]
longWords: [a^3 b^3 c^9, a^4 b^3 c^12, a^2 b^7 c^14, a^4 b^5 c^20]
