# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Why the subset construction works
kind: written
topic: NFAs and the subset construction
difficulty: hard
statement: |
  Let $N = (Q, \Sigma, \delta_N, q_0, F)$ be an NFA without empty moves. The subset construction gives
  a DFA $D$ whose states are the subsets of $Q$. It starts in $\{q_0\}$, accepts in the subsets that
  meet $F$, and moves by

  $$
  \delta_D(S, a) = \bigcup_{q \in S} \delta_N(q, a).
  $$

  Both transition functions extend to words: $\hat\delta_D(S, \varepsilon) = S$ and
  $\hat\delta_D(S, xa) = \delta_D(\hat\delta_D(S, x), a)$, while
  $\hat\delta_N(q, \varepsilon) = \{q\}$ and $\hat\delta_N(q, xa)$ is the union of $\delta_N(r, a)$
  over all $r \in \hat\delta_N(q, x)$.

  Prove by induction that $L(D) = L(N)$.
rubric:
  - title: The claim to prove by induction
    points: 2
    details: States that after every word, the state of D is the set of states that N can be in. That both accept the same words is too weak a hypothesis.
  - title: The base case
    points: 1
    details: On the empty word, both sides are the set that holds only the start state.
  - title: The inductive step
    points: 4
    details: Splits off the last symbol, applies the hypothesis to the rest, and gives the definition behind each equality.
  - title: The conclusion
    points: 2
    details: Uses the definition of D's accepting states to get from equal sets to equal languages, in both directions.
modelAnswer: |
  **Claim.** For every word $w$, $\hat\delta_D(\{q_0\}, w) = \hat\delta_N(q_0, w)$. We use induction
  on $|w|$.

  **Base case.** If $w = \varepsilon$, both sides are $\{q_0\}$ by definition.

  **Step.** Let $w = xa$, where $a$ is a symbol. By the hypothesis, $\hat\delta_D(\{q_0\}, x)$ and
  $\hat\delta_N(q_0, x)$ are the same set; call it $S$. Then

  $$
  \begin{aligned}
  \hat\delta_D(\{q_0\}, xa) &= \delta_D(S, a) \\
  &= \textstyle\bigcup_{r \in S} \delta_N(r, a) \\
  &= \hat\delta_N(q_0, xa),
  \end{aligned}
  $$

  by the definitions of $\hat\delta_D$, $\delta_D$ and $\hat\delta_N$ in turn.

  **Conclusion.** $D$ accepts $w$ exactly when $\hat\delta_D(\{q_0\}, w)$ meets $F$. By the claim,
  that is exactly when $\hat\delta_N(q_0, w)$ meets $F$, which is when $N$ accepts $w$. So
  $L(D) = L(N)$.
