# yaml-language-server: $schema=../problem.schema.json
format: 1
title: The third symbol from the end
kind: construct
preset: convert
topic: NFAs and the subset construction
difficulty: medium
statement: |
  This NFA accepts the words whose third symbol from the end is `1`. It has only four states, but
  a DFA needs more. As you work, notice what each set of states says about the symbols read last.
given:
  table: |
    δ      0     1
    -> q0  {q0}  {q0,q1}
       q1  {q2}  {q2}
       q2  {q3}  {q3}
     * q3  ∅     ∅
key:
  regex: (0+1)*1(0+1)(0+1)
examples:
  accept: [100, 111, 0101]
  reject: [ε, 11, 1000]
