# yaml-language-server: $schema=../problem.schema.json
format: 1
title: What two languages share
kind: claims
topic: Closure properties
difficulty: medium
statement: |
  The intersection of two regular languages is regular, so each of these claims can be settled with
  a product of two machines. You can settle them faster by thinking about the words.
claims:
  - a*b* ∩ b*a* = a* + b*
  - a* ∩ b* is empty
  - (aa)* ∩ (aaa)* = (a⁶)*
  - (aa)* ∩ (aaaa)* = (a⁸)*
  - (ab)* ∩ a*b* is finite
  - a(a + b)* ∩ (a + b)*a = a(a + b)*a
  - (ab)*a ∩ a(ba)* is infinite
  - abba ∈ (ab + ba)* ∩ (a + b)*b
