---- MODULE ProductOfUnions ----
\* expect: proved
\* Taken case by case, Frames would have 5^16 parts.
EXTENDS Integers
VARIABLE n
Event == [up : Nat] \cup [down : Nat] \cup [left : Nat] \cup [right : Nat] \cup [wait : Nat]
Frames == [slot1 : Event, slot2 : Event, slot3 : Event, slot4 : Event, slot5 : Event, slot6 : Event, slot7 : Event, slot8 : Event,
           slot9 : Event, slot10 : Event, slot11 : Event, slot12 : Event, slot13 : Event, slot14 : Event, slot15 : Event, slot16 : Event]
Inv == n = 0 /\ \A f \in Frames : f.slot1 \in Event /\ f.slot16 \in Event
THEOREM n = 0 /\ [][UNCHANGED n]_n => []Inv
====
