---- MODULE FoldSpellings ----
\* Every one of these is the sum of the entries.
\* expect: proved
\* near miss: IF n = 1 THEN log[1] ~> IF n = 1 THEN 0
\* near miss: IF Len(q) = 1 THEN Head(q) ~> IF Len(q) = 1 THEN Head(q) + 1
\* near miss: FoldRight(+, log, 0) ~> FoldRight(+, log, 1)
EXTENDS Integers, Sequences, SequencesExt
VARIABLES log, total
RECURSIVE FromOne(_), Backwards(_), LastLeft(_), Carried(_, _), Owed(_)
FromOne(n) == IF n = 1 THEN log[1] ELSE log[n] + FromOne(n - 1)
Backwards(q) == IF 0 = Len(q) THEN 0 ELSE Backwards(SubSeq(q, 1, Len(q) - 1)) + q[Len(q)]
LastLeft(q) == IF Len(q) = 1 THEN Head(q) ELSE Head(q) + LastLeft(SubSeq(q, 2, Len(q)))
Carried(n, sum) == IF n < 1 THEN sum ELSE IF log[n] > 0 THEN Carried(n - 1, sum + log[n]) ELSE Carried(n - 1, sum)
Owed(q) == IF q # <<>> THEN Owed(Tail(q)) - Head(q) ELSE 0
Spec == log = <<2>> /\ total = 2 /\ [][\E v \in Nat : log' = Append(log, v) /\ total' = total + v]_<<log, total>>
Inv == /\ log \in Seq(Nat) /\ Len(log) >= 1 /\ total \in Nat
       /\ FromOne(Len(log)) = total /\ Backwards(log) = total /\ LastLeft(log) = total
       /\ Carried(Len(log), 0) = total /\ Owed(log) = -total
       /\ FoldLeft(+, 0, log) = total /\ FoldRight(+, log, 0) = total
THEOREM Spec => []Inv
====
