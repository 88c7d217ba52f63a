# yaml-language-server: $schema=../problem.schema.json
format: 1
title: One move, or a whole run?
kind: claims
topic: ε-moves
difficulty: medium
statement: |
  Three things are easy to mix up in a machine with empty moves: where one arrow leads, where empty
  moves alone lead, and where reading a word can end.
given:
  table: |
    δ      a        b     ε
    -> q0  ∅        ∅     {q1}
     * q1  {q1,q2}  ∅     ∅
       q2  ∅        {q4}  {q3}
       q3  {q4}     ∅     ∅
       q4  ∅        ∅     {q1}
claims:
  - closure(q0) = {q0,q1}
  - claim: closure(q2) = {q3}
    why: Every state is in its own closure.
  - claim: δ(q0, a) = ∅
    why: The only arrow out of `q0` reads nothing.
  - δ*(q0, a) = {q1,q2}
  - q0 ∈ closure(q1)
  - δ*(q2, a) = closure(q4)
  - ε ∈ L(M)
  - L(M) = (a+b)*
