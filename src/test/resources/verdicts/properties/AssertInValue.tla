---- MODULE AssertInValue ----
\* An assertion is reached through definitions, in an EXCEPT, after a prime and in the initial predicate.
\* expect: proved
\* near miss: Checked(@ + 1) ~> Checked(@ - 1)
\* near miss: Checked(0)] ~> Checked(-1)]
\* near miss: f'[p] > 0 ~> f'[p] > 1
EXTENDS Integers, TLC
CONSTANT Proc
VARIABLE f
Checked(n) == IF Assert(n >= 0, "negative") THEN n ELSE n
Next == \E p \in Proc : f' = [f EXCEPT ![p] = Checked(@ + 1)] /\ Assert(f'[p] > 0, "zero")
Spec == f = [p \in Proc |-> Checked(0)] /\ [][Next]_f
THEOREM Spec => [](f \in [Proc -> Nat])
====
