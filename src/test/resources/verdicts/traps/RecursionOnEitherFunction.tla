---- MODULE RecursionOnEitherFunction ----
\* expect: proved
\* near miss: ELSE Hash(spare) ~> ELSE Hash(main)
\* The recursion on a function that is one of two is the recursion on that one.
EXTENDS Integers
CONSTANT Size
ASSUME Size \in Nat
VARIABLES main, spare, digest
Hash(t) == LET h[i \in 0..Size] == IF i = 0 THEN 0 ELSE 3 * h[i - 1] + t[i] IN h[Size]
Inv == main \in [1..Size -> 0..1] /\ spare \in [1..Size -> 0..1] /\ digest = Hash(main)
Init == Inv
Next == \E stay \in BOOLEAN :
          /\ main' = IF stay THEN main ELSE spare
          /\ digest' = IF stay THEN Hash(main) ELSE Hash(spare)
          /\ UNCHANGED spare
THEOREM Init /\ [][Next]_<<main, spare, digest>> => []Inv
====
