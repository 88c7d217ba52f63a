# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Build a keyword search
kind: construct
topic: ε-moves
difficulty: medium
statement: |
  A search tool reads a text, and signals whenever it has just read one of the keywords `web` and
  `ebay`. So the language consists of the words that end with either keyword.

  Anything may come before the keyword, even a part of the other one.
preset: describe
answer: nfa
key:
  table: |
    δ      a     b     e     w     y     ε
    -> s   {s}   {s}   {s}   {s}   {s}   {w0,e0}
       w0  ∅     ∅     ∅     {w1}  ∅     ∅
       w1  ∅     ∅     {w2}  ∅     ∅     ∅
       w2  ∅     {w3}  ∅     ∅     ∅     ∅
     * w3  ∅     ∅     ∅     ∅     ∅     ∅
       e0  ∅     ∅     {e1}  ∅     ∅     ∅
       e1  ∅     {e2}  ∅     ∅     ∅     ∅
       e2  {e3}  ∅     ∅     ∅     ∅     ∅
       e3  ∅     ∅     ∅     ∅     {e4}  ∅
     * e4  ∅     ∅     ∅     ∅     ∅     ∅
secondKey:
  regex: (a+b+e+w+y)*(web+ebay)
examples:
  accept: [web, ebay, webay]
  reject: [ε, we, webb]
