# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Closures with a cycle
kind: closure
topic: ε-moves
difficulty: medium
statement: |
  Moves that read no input can form chains, and even cycles. Keep following them until no new
  state turns up.

  What do the states on a cycle have in common?
given:
  table: |
    δ     a    b    ε
    -> p  {s}  ∅    {q}
       q  ∅    ∅    {r}
       r  ∅    {u}  {s,t}
       s  ∅    ∅    {q}
       t  {u}  ∅    ∅
     * u  ∅    {p}  {t}
of: [p, q, r, s, t, u, [s, u]]
