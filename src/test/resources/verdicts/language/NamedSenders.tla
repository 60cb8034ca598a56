---- MODULE NamedSenders ----
\* Many messages have few senders, who are counted one by one.
\* expect: proved
\* near miss: Cardinality(Senders) >= 2 /\ closed' ~> Cardinality(inbox) >= 2 /\ closed'
EXTENDS Integers, FiniteSets
VARIABLES inbox, closed
Message == [from : {"north", "south", "east"}, term : 1..4, kind : {"yes", "no", "ask"}]
Senders == {m.from : m \in inbox}
Receive == \E m \in Message : inbox' = inbox \cup {m} /\ UNCHANGED closed
Close == Cardinality(Senders) >= 2 /\ closed' = TRUE /\ UNCHANGED inbox
Spec == inbox = {} /\ closed = FALSE /\ [][Receive \/ Close]_<<inbox, closed>>
Inv == inbox \subseteq Message /\ closed \in BOOLEAN /\ (closed => Cardinality(Senders) \in 2..3)
THEOREM Spec => []Inv
====
