---- MODULE FixedCommittee ----
\* expect: proved
\* near miss: Cardinality(Backers(r, v)) >= 3 ~> Cardinality(Backers(r, v)) >= 2
\* near miss: \A old \in votes : old.by = m => old.round # r ~> TRUE
\* The sets are written out, so that the votes are counted one by one.
EXTENDS Integers, FiniteSets
VARIABLES votes, passed
Honest == {"ann", "bob", "cy"}
Member == Honest \cup {"dee"}
Round == 0..2
Motion == {"left", "right", "stay"}
Vote == [by : Member, round : Round, for : Motion]
Backers(r, v) == {vote.by : vote \in {cast \in votes : cast.round = r /\ cast.for = v}}
Init == votes = {} /\ passed = {}
Cast(m, r, v) ==
  /\ m \in Honest => \A old \in votes : old.by = m => old.round # r
  /\ votes' = votes \cup {[by |-> m, round |-> r, for |-> v]}
  /\ UNCHANGED passed
Pass(r, v) ==
  /\ Cardinality(Backers(r, v)) >= 3
  /\ passed' = passed \cup {<<r, v>>}
  /\ UNCHANGED votes
Next == \E r \in Round, v \in Motion : Pass(r, v) \/ \E m \in Member : Cast(m, r, v)
Spec == Init /\ [][Next]_<<votes, passed>>
Inv ==
  /\ votes \subseteq Vote
  /\ passed \subseteq Round \X Motion
  /\ \A a, b \in votes : a.by \in Honest /\ a.by = b.by /\ a.round = b.round => a = b
  /\ \A p \in passed : Cardinality(Backers(p[1], p[2])) > 2
  /\ \A p, q \in passed : p[1] = q[1] => p = q
THEOREM Spec => []Inv
====
