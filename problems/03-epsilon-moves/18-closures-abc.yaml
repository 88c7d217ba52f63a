# yaml-language-server: $schema=../problem.schema.json
format: 1
title: A first closure
kind: closure
topic: ε-moves
difficulty: easy
statement: |
  A move on the empty word reads no input, so a machine that is in one state may also be in any
  state that such moves lead to. Those states, with the state itself, are its *closure*.

  The closure of a set is the union of the closures of its members.
given:
  table: |
    δ      a           b     c     ε
    -> q0  {q0,q1,q2}  ∅     ∅     ∅
     * q1  ∅           {q1}  ∅     ∅
       q2  ∅           ∅     {q2}  {q1}
of: [q0, q1, q2, [q0, q2]]
