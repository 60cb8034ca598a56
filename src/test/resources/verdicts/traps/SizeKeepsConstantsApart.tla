---- MODULE SizeKeepsConstantsApart ----
\* expect: proved
\* The assumption on the size of the set says that its two members differ.
EXTENDS Integers, FiniteSets
CONSTANTS On, Off
ASSUME Cardinality({On, Off}) = 2
VARIABLE lamp
Init == lamp = On
Next == lamp' = On
Inv == lamp # Off
Spec == Init /\ [][Next]_lamp
THEOREM Spec => []Inv
====
