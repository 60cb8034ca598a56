---- MODULE RaftLogs ----
\* expect: proved
\* Followers pull entries from any server whose log extends theirs, so equal entries end equal prefixes.
EXTENDS Naturals, Sequences
CONSTANTS Server, Nil
VARIABLES log, leader, term
Init == log = [s \in Server |-> <<>>] /\ leader \in Server /\ term = 1
Write == log' = [log EXCEPT ![leader] = Append(@, term)] /\ UNCHANGED <<leader, term>>
Pull(i, j) == /\ i # leader /\ Len(log[j]) > Len(log[i])
              /\ IF log[i] = <<>> THEN TRUE ELSE log[j][Len(log[i])] = log[i][Len(log[i])]
              /\ log' = [log EXCEPT ![i] = Append(@, log[j][Len(log[i]) + 1])] /\ UNCHANGED <<leader, term>>
Drop(i) == /\ i # leader /\ Len(log[i]) > 0
           /\ log' = [log EXCEPT ![i] = SubSeq(@, 1, Len(@) - 1)] /\ UNCHANGED <<leader, term>>
Elect(i) == leader' = i /\ term' = term + 1 /\ UNCHANGED log
Next == Write \/ \E i, j \in Server : Pull(i, j) \/ Drop(i) \/ Elect(i)
Spec == Init /\ [][Next]_<<log, leader, term>>
Inv == /\ log \in [Server -> Seq(Nat)] /\ leader \in Server /\ term \in Nat
       /\ \A s \in Server : \A k \in DOMAIN log[s] : log[s][k] <= term
       /\ \A s \in Server : \A k \in DOMAIN log[s] : log[s][k] = term => k \in DOMAIN log[leader] /\ log[leader][k] = term
       /\ \A s, t \in Server : \A k \in DOMAIN log[s] \cap DOMAIN log[t] :
            log[s][k] = log[t][k] => SubSeq(log[s], 1, k) = SubSeq(log[t], 1, k)
THEOREM Spec => []Inv
====
