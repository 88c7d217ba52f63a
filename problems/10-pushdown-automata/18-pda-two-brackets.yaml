# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Two sorts of brackets
kind: context-free
topic: Pushdown automata
difficulty: medium
statement: |
  The language consists of the balanced words of round and square brackets. Each bracket is closed
  by one of its own sort, and pairs do not cross.
answer: pda
alphabet: [(, ), "[", "]"]
key:
  pda: |
    start: p
    accept by: empty
    stack: Z
    p -> p: (, ε -> R | ), R -> ε | [, ε -> S | ], S -> ε
    p -> q: ε, Z -> ε
secondKey:
  grammar: |
    S -> (S)S | [S]S | ε
rules: { acceptBy: empty }
examples:
  accept: [ε, "()[]", "([]())"]
  reject: ["(]", "([)]", "["]
idea: >-
  The stack holds the brackets that are still open. The bottom symbol may go once none is.
