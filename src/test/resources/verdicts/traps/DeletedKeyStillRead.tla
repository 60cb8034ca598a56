---- MODULE DeletedKeyStillRead ----
\* expect: refuted
\* Once key 1 has left the domain, table[1] is unspecified, although the rule that built the
\* table would give 0.
EXTENDS Integers
VARIABLE table
Init == table = [k \in {1, 2} \ {1} |-> 0]
Next == UNCHANGED table
Inv == table[1] = 0
Spec == Init /\ [][Next]_table
THEOREM Spec => []Inv
====
