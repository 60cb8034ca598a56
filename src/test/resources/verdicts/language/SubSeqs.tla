------------------------------- MODULE SubSeqs ------------------------------
\* expect: proved
\* A log is what was read followed by what was not.
\* near miss: Len(read) + 1, Len(log) ~> Len(read), Len(log)
\* near miss: Append(read, Head(unread)) ~> <<Head(unread)>> \o read
EXTENDS Naturals, Sequences
CONSTANT Entry
VARIABLES log, read, unread
Init == log = <<>> /\ read = <<>> /\ unread = <<>>
Write == \E e \in Entry : log' = Append(log, e) /\ unread' = Append(unread, e) /\ UNCHANGED read
Read == unread # <<>> /\ read' = Append(read, Head(unread)) /\ unread' = Tail(unread) /\ UNCHANGED log
Next == Write \/ Read
Inv == /\ log \in Seq(Entry) /\ read \in Seq(Entry) /\ unread \in Seq(Entry)
       /\ log = read \o unread
       /\ unread = SubSeq(log, Len(read) + 1, Len(log))
Spec == Init /\ [][Next]_<<log, read, unread>>
THEOREM Spec => []Inv
=============================================================================
