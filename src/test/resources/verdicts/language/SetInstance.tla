----------------------------- MODULE SetInstance ----------------------------
\* expect: proved
\* An assumption about all subsets is needed for one that the step builds.
\* near miss: chosen \cup {n} ~> chosen \ {n}
CONSTANTS Node, Big(_)
ASSUME \A S, T \in SUBSET Node : (\A n \in S : n \in T) /\ Big(S) => Big(T)
VARIABLE chosen
Init == chosen \in SUBSET Node /\ Big(chosen)
Next == \E n \in Node : chosen' = chosen \cup {n}
Inv == chosen \subseteq Node /\ Big(chosen)
Spec == Init /\ [][Next]_chosen
THEOREM Spec => []Inv
=============================================================================
