# yaml-language-server: $schema=../problem.schema.json
format: 1
title: All sixteen subsets
kind: subset-table
topic: NFAs and the subset construction
difficulty: hard
statement: |
  This NFA for the words that end with `01` sends its wrong guesses to the trap state `4`.

  Work out the rows of the single states first. Every other row is a union of those, cell by cell.
given:
  table: |
    δ     0      1
    -> 1  {1,2}  {1}
       2  {4}    {3}
     * 3  {4}    {4}
       4  {4}    {4}
rows: all
