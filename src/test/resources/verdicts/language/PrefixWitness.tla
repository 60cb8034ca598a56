---- MODULE PrefixWitness ----
\* The witness for a prefix or a suffix is the rest of the sequence.
\* expect: proved
\* near miss: sent[Len(got) + 1] ~> sent[1]
EXTENDS Integers, Sequences
CONSTANT Data
VARIABLES sent, got
Send(d) == sent' = Append(sent, d) /\ UNCHANGED got
Deliver == Len(got) < Len(sent) /\ got' = Append(got, sent[Len(got) + 1]) /\ UNCHANGED sent
Spec == sent = <<>> /\ got = <<>> /\ [][Deliver \/ \E d \in Data : Send(d)]_<<sent, got>>
Inv == sent \in Seq(Data) /\ got \in Seq(Data) /\ \E rest \in Seq(Data) : got \o rest = sent
THEOREM Spec => []Inv
====
