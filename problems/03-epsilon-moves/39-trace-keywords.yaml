# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Search for two keywords
kind: trace
topic: ε-moves
difficulty: hard
statement: |
  This machine searches a text for `web` and `ebay`, and accepts when either has just been read.
  It can start a new attempt at each keyword at any point.

  In `webay` the two keywords overlap. Watch the machine find both.
given:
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
word: webay
