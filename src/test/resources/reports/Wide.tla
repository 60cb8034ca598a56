\* induct check Wide.tla --inv TypeOK,Quiet
---- MODULE Wide ----
EXTENDS Naturals
VARIABLES links, sent
Node == 1..2
Message(n) == [from |-> n, text |-> "<b>hello</b>"]
Init == links = [a \in Node |-> [b \in Node |-> <<>>]] /\ sent = {}
Send == sent = {Message(1)} /\ sent' = sent \cup {Message(2)} /\ UNCHANGED links
Spec == Init /\ [][Send]_<<links, sent>>
TypeOK == /\ links \in [Node -> [Node -> {<<>>}]]
          /\ sent \subseteq {Message(n) : n \in Node}
Quiet ==
  (* A comment that the excerpt leaves out,
     over two lines. *)
  Message(2) \notin sent \* [2J stays text
====
