# yaml-language-server: $schema=../problem.schema.json
format: 1
title: As many of one block as of another
kind: context-free
topic: Context-free grammars
difficulty: easy
statement: |
  The language consists of the words that are some copies of `{{left}}`, followed by just as many
  copies of `{{right}}`. There may be no copies at all.
alphabet: [a, b]
key:
  grammar: |
    S -> {{left}}S{{right}} | ε
secondKey:
  grammar: |
    S -> ε | LR
    L -> {{left}}
    R -> {{right}} | LR{{right}}
examples:
  accept: [ε, "{{left}}{{right}}", "{{left}}{{left}}{{right}}{{right}}"]
  reject: ["{{left}}", "{{left}}{{right}}{{right}}"]
idea: >-
  Each step adds one `{{left}}` on the left and one `{{right}}` on the right.
variants:
  parameters:
    left: [aa, aaa, aba]
    right: [b, bb, bab]
