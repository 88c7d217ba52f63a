# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Searching for two keywords
kind: words
topic: ε-moves
difficulty: easy
statement: |
  This machine searches a text for the keywords `web` and `ebay`. It waits in `s`, and guesses where
  a keyword begins. Notice what happens when more text follows the keyword.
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
key:
  regex: Σ*(web+ebay)
words: [we, web, webb, ε, ebay, weba, webay, ewweb]
