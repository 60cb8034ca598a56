---- MODULE ViewOfOneCase ----
\* expect: not-proved
\* A ticket with more fields has a key that is listed, and is not listed itself.
EXTENDS Integers
CONSTANTS Tickets, Listed, Blank
VARIABLE t
Keys == [id : 1..2 \cup {Blank}]
KeyOf(r) == IF r \in Keys THEN r ELSE [id |-> r.id]
Init == t \in Tickets /\ KeyOf(t) \in {k \in Keys : k \in Listed}
Inv == t \in Listed
THEOREM Init /\ [][UNCHANGED t]_t => []Inv
====
