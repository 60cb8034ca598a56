---- MODULE RecursionInsideLambda ----
\* expect: proved
\* A recursive call in an operator argument primes nothing.
EXTENDS Integers
VARIABLE n
Each(S, P(_)) == \A e \in S : P(e)
RECURSIVE Grounded(_)
Grounded(k) == IF k <= 0 THEN TRUE ELSE Each({k - 1}, LAMBDA j : Grounded(j))
Inv == n \in Nat /\ Grounded(n)
THEOREM n = 0 /\ [][n' = n + 1]_n => []Inv
====
