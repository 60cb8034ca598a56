---- MODULE BagOfMessages ----
\* expect: proved
\* Every message that was sent is in the bag or has been received.
EXTENDS Naturals, Bags
CONSTANT Msg
VARIABLES net, sent, received
Init == net = EmptyBag /\ sent = 0 /\ received = 0
Send(m) == net' = net (+) SetToBag({m}) /\ sent' = sent + 1 /\ UNCHANGED received
Receive(m) == BagIn(m, net) /\ net' = net (-) SetToBag({m}) /\ received' = received + 1 /\ UNCHANGED sent
Spec == Init /\ [][\E m \in Msg : Send(m) \/ Receive(m)]_<<net, sent, received>>
FS == INSTANCE FiniteSets
Inv == /\ IsABag(net) /\ BagToSet(net) \subseteq Msg /\ FS!IsFiniteSet(DOMAIN net)
       /\ sent \in Nat /\ received \in Nat /\ sent = received + BagCardinality(net)
THEOREM Spec => []Inv
====
