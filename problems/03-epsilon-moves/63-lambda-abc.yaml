# yaml-language-server: $schema=../problem.schema.json
format: 1
title: An NFA with an empty move
kind: construct
preset: convert
topic: ε-moves
difficulty: medium
statement: |
  This NFA can move from `q2` to `q1` without reading a symbol. Whenever it can be in `q2`, it can
  be in `q1` too.
given:
  table: |
    δ      a           b     c     ε
    -> q0  {q0,q1,q2}  ∅     ∅     ∅
     * q1  ∅           {q1}  ∅     ∅
       q2  ∅           ∅     {q2}  {q1}
key:
  regex: aa*c*b*
examples:
  accept: [a, aab, accb]
  reject: [ε, b, abc]
