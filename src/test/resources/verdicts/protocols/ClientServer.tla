---------------------------- MODULE ClientServer ----------------------------
\* expect: proved
(* A client receives only responses that match a request of its own. The
   invariant alternates quantifiers, and `match` never changes. *)
CONSTANTS Node, Request, Response

VARIABLES match, request_sent, response_sent, response_received

vars == << match, request_sent, response_sent, response_received >>

Asked(n, p) == \E r \in Request : << n, r >> \in request_sent /\ << r, p >> \in match

NewRequest ==
  \E n \in Node : \E r \in Request :
    /\ request_sent' = request_sent \cup { << n, r >> }
    /\ UNCHANGED << match, response_sent, response_received >>

Respond ==
  \E sent \in request_sent : \E p \in Response :
    /\ << sent[2], p >> \in match
    /\ response_sent' = response_sent \cup { << sent[1], p >> }
    /\ UNCHANGED << match, request_sent, response_received >>

ReceiveResponses ==
  \E batch \in SUBSET response_sent :
    /\ response_received' = response_received \cup batch
    /\ UNCHANGED << match, request_sent, response_sent >>

Init ==
  /\ match \in SUBSET (Request \X Response)
  /\ request_sent = {} /\ response_sent = {} /\ response_received = {}

Next == NewRequest \/ Respond \/ ReceiveResponses

Spec == Init /\ [][Next]_vars /\ WF_vars(Respond)

TypeOK ==
  /\ match \in SUBSET (Request \X Response)
  /\ request_sent \in SUBSET (Node \X Request)
  /\ response_sent \in SUBSET (Node \X Response)
  /\ response_received \in SUBSET (Node \X Response)

Safety == \A n \in Node, p \in Response : << n, p >> \in response_received => Asked(n, p)

Inv == TypeOK /\ Safety /\ \A << n, p >> \in response_sent : Asked(n, p)

THEOREM Spec => []Inv
THEOREM Spec => []Safety
=============================================================================
