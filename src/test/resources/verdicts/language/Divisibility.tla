---- MODULE Divisibility ----
\* The witness for a sum of multiples is the sum of their witnesses.
\* expect: proved
\* near miss: paid' = paid + Coin /\ ~> paid' = paid + 1 /\
EXTENDS Integers
CONSTANT Coin
ASSUME Coin \in Nat
VARIABLES paid, kept
Whole(n) == \E k \in Int : k * Coin = n
Next == \/ paid' = paid + Coin /\ UNCHANGED kept
        \/ kept' = kept + paid /\ paid' = 0
Spec == paid = 0 /\ kept = 0 /\ [][Next]_<<paid, kept>>
THEOREM Spec => [](paid \in Int /\ kept \in Int /\ Whole(paid) /\ Whole(kept))
====
