---- MODULE FoldWithinFold ----
\* expect: proved
\* near miss: n < 3 ~> n < 4
\* A fold over a bag is a fold within a fold, and neither conjunct needs its value.
EXTENDS Integers, Bags, BagsExt
CONSTANT Node
VARIABLES n, outbox, sent, a, b, c, d
Mine(i) == FoldBag(LAMBDA all, m : IF m = i THEN BagAdd(all, m) ELSE all, EmptyBag, outbox)
Init == n = 0 /\ outbox = EmptyBag /\ sent = EmptyBag /\ a = 0 /\ b = 0 /\ c = 0 /\ d = 0
Flush(i) ==
  /\ n < 3
  /\ n' = n + 1
  /\ sent' = sent (+) Mine(i)
  /\ outbox' = outbox (-) Mine(i)
  /\ UNCHANGED <<a, b, c, d>>
Spec == Init /\ [][\E i \in Node : Flush(i)]_<<n, outbox, sent, a, b, c, d>>
Inv == n \in Nat /\ n <= 3
THEOREM Spec => []Inv
====
