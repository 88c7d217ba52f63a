# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Operators last
kind: context-free
topic: Context-free grammars
difficulty: hard
statement: |
  In postfix notation, an operator follows its two operands: `xx+x+` means $(x + x) + x$. The
  language consists of the postfix expressions with the operand `x` and the operator `+`.
alphabet: [x, +]
key:
  grammar: |
    S -> SS+ | x
secondKey:
  pda: |
    start: p
    accept: f
    stack: Z
    p -> p: x, ε -> X | +, XX -> X
    p -> f: ε, XZ -> Z
rules: { unambiguous: true }
examples:
  accept: [x, xx+, xxx++]
  reject: [ε, xx, x+x]
idea: >-
  An expression is an operand, or two expressions and then an operator.
