---------------------------- MODULE RecursiveSum ----------------------------
\* expect: proved
\* A sum that the author wrote as a recursive operator.
\* near miss: @ + 1 ~> @ + 2
EXTENDS Integers, FiniteSets
CONSTANT Node
ASSUME IsFiniteSet(Node)
VARIABLES count, total
RECURSIVE Sum(_, _)
Sum(f, S) == IF S = {} THEN 0 ELSE LET n == CHOOSE n \in S : TRUE IN f[n] + Sum(f, S \ {n})
Init == count = [n \in Node |-> 0] /\ total = 0
Next == \E n \in Node : count' = [count EXCEPT ![n] = @ + 1] /\ total' = total + 1
Inv == count \in [Node -> Nat] /\ total = Sum(count, Node)
Spec == Init /\ [][Next]_<<count, total>>
THEOREM Spec => []Inv
=============================================================================
