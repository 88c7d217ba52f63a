# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Count blocks with a stack
kind: context-free
topic: Pushdown automata
difficulty: medium
statement: |
  The language consists of the words that are one or more copies of `{{block}}`, then a `c`, and
  then one `{{tail}}` for each of those copies.
answer: pda
alphabet: [a, b, c]
key:
  grammar: |
    S -> {{block}}S{{tail}} | {{block}}c{{tail}}
secondKey:
  grammar: |
    S -> BT
    T -> c{{tail}} | S{{tail}}
    B -> {{block}}
examples:
  accept: ["{{block}}c{{tail}}", "{{block}}{{block}}c{{tail}}{{tail}}"]
  reject: [c, "{{block}}c"]
variants:
  parameters:
    block: [ab, ba, aab]
    tail: [a, bb]
