---- MODULE ViewOnOneSide ----
\* expect: not-proved
\* Both sides of the IF have the same fields, but only one is the ticket itself.
EXTENDS Integers
CONSTANTS Tickets, Listed, Blank
VARIABLE t
Keys == [id : 1..2 \cup {Blank}]
Same == [k \in Keys |-> k]
Init == t \in Tickets /\ (IF t \in Keys THEN Same[t] ELSE [id |-> t.id]) \in Listed
Inv == t \in Listed
THEOREM Init /\ [][UNCHANGED t]_t => []Inv
====
