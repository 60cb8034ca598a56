----------------------------- MODULE GermanCache ----------------------------
\* expect: proved
(* Steven German's directory protocol for cache coherence, with data. Each
   node has three channels of one slot: requests up, grants and invalidations
   down, and acknowledgements up. *)
CONSTANTS NODE, DATA, Undefined
ASSUME Undefined \notin DATA /\ Undefined \notin NODE

VARIABLES Cache, Chan1, Chan2, Chan3, Dir, MemData, AuxData

vars == <<Cache, Chan1, Chan2, Chan3, Dir, MemData, AuxData>>

Msg(cmd, data) == [Cmd |-> cmd, Data |-> data]
Empty == Msg("Empty", Undefined)
Invalid == [State |-> "I", Data |-> Undefined]

Init == /\ Cache = [i \in NODE |-> Invalid]
        /\ Chan1 = [i \in NODE |-> Empty]
        /\ Chan2 = Chan1
        /\ Chan3 = Chan1
        /\ Dir = [InvSet |-> {}, ShrSet |-> {}, ExGntd |-> FALSE,
                  CurCmd |-> "Empty", CurPtr |-> Undefined]
        /\ MemData \in DATA
        /\ AuxData = MemData

SendReq(i) ==
  /\ Chan1[i].Cmd = "Empty"
  /\ \/ Cache[i].State = "I" /\ Chan1' = [Chan1 EXCEPT ![i].Cmd = "ReqS"]
     \/ Cache[i].State # "E" /\ Chan1' = [Chan1 EXCEPT ![i].Cmd = "ReqE"]
  /\ UNCHANGED <<Cache, Chan2, Chan3, Dir, MemData, AuxData>>

RecvReq(i) ==
  /\ Dir.CurCmd = "Empty" /\ Chan1[i].Cmd # "Empty"
  /\ Dir' = [Dir EXCEPT !.CurCmd = Chan1[i].Cmd, !.CurPtr = i, !.InvSet = Dir.ShrSet]
  /\ Chan1' = [Chan1 EXCEPT ![i] = Empty]
  /\ UNCHANGED <<Cache, Chan2, Chan3, MemData, AuxData>>

Invalidating == Dir.CurCmd = "ReqE" \/ (Dir.CurCmd = "ReqS" /\ Dir.ExGntd)

SendInv(i) ==
  /\ Chan2[i].Cmd = "Empty" /\ i \in Dir.InvSet /\ Invalidating
  /\ Chan2' = [Chan2 EXCEPT ![i].Cmd = "Inv"]
  /\ Dir' = [Dir EXCEPT !.InvSet = @ \ {i}]
  /\ UNCHANGED <<Cache, Chan1, Chan3, MemData, AuxData>>

SendInvAck(i) ==
  /\ Chan2[i].Cmd = "Inv" /\ Chan3[i].Cmd = "Empty"
  /\ Chan2' = [Chan2 EXCEPT ![i] = Empty]
  /\ Chan3' = [Chan3 EXCEPT ![i] =
                 Msg("InvAck", IF Cache[i].State = "E" THEN Cache[i].Data ELSE Undefined)]
  /\ Cache' = [Cache EXCEPT ![i] = Invalid]
  /\ UNCHANGED <<Chan1, Dir, MemData, AuxData>>

RecvInvAck(i) ==
  /\ Chan3[i].Cmd = "InvAck" /\ Dir.CurCmd # "Empty"
  /\ Chan3' = [Chan3 EXCEPT ![i] = Empty]
  /\ Dir' = [Dir EXCEPT !.ShrSet = @ \ {i}, !.ExGntd = FALSE]
  /\ MemData' = IF Dir.ExGntd THEN Chan3[i].Data ELSE MemData
  /\ UNCHANGED <<Cache, Chan1, Chan2, AuxData>>

SendGnt(i, request, grant) ==
  /\ Dir.CurCmd = request /\ Dir.CurPtr = i /\ ~Dir.ExGntd
  /\ Chan2[i].Cmd = "Empty"
  /\ Chan2' = [Chan2 EXCEPT ![i] = Msg(grant, MemData)]
  /\ Dir' = [Dir EXCEPT !.ShrSet = @ \cup {i}, !.ExGntd = (grant = "GntE"),
                        !.CurCmd = "Empty", !.CurPtr = Undefined]
  /\ UNCHANGED <<Cache, Chan1, Chan3, MemData, AuxData>>

SendGntS(i) == SendGnt(i, "ReqS", "GntS")
SendGntE(i) == Dir.ShrSet = {} /\ SendGnt(i, "ReqE", "GntE")

RecvGnt(i) ==
  /\ Chan2[i].Cmd \in {"GntS", "GntE"}
  /\ Cache' = [Cache EXCEPT ![i] = [State |-> IF Chan2[i].Cmd = "GntS" THEN "S" ELSE "E",
                                    Data |-> Chan2[i].Data]]
  /\ Chan2' = [Chan2 EXCEPT ![i] = Empty]
  /\ UNCHANGED <<Chan1, Chan3, Dir, MemData, AuxData>>

Store(i, d) ==
  /\ Cache[i].State = "E"
  /\ Cache' = [Cache EXCEPT ![i].Data = d]
  /\ AuxData' = d
  /\ UNCHANGED <<Chan1, Chan2, Chan3, Dir, MemData>>

Next == \E i \in NODE :
          \/ SendReq(i) \/ RecvReq(i) \/ SendInv(i) \/ SendInvAck(i) \/ RecvInvAck(i)
          \/ SendGntS(i) \/ SendGntE(i) \/ RecvGnt(i) \/ \E d \in DATA : Store(i, d)

Spec == Init /\ [][Next]_vars

Channel(cmds) == [NODE -> [Cmd : cmds \cup {"Empty"}, Data : DATA \cup {Undefined}]]

TypeOK ==
  /\ Cache \in [NODE -> [State : {"I", "S", "E"}, Data : DATA \cup {Undefined}]]
  /\ Chan1 \in Channel({"ReqS", "ReqE"})
  /\ Chan2 \in Channel({"Inv", "GntS", "GntE"})
  /\ Chan3 \in Channel({"InvAck"})
  /\ Dir \in [InvSet : SUBSET NODE, ShrSet : SUBSET NODE, ExGntd : BOOLEAN,
              CurCmd : {"Empty", "ReqS", "ReqE"}, CurPtr : NODE \cup {Undefined}]
  /\ MemData \in DATA
  /\ AuxData \in DATA

DataProp == /\ ~Dir.ExGntd => MemData = AuxData
            /\ \A i \in NODE : Cache[i].State # "I" => Cache[i].Data = AuxData

Granted(i) == Chan2[i].Cmd \in {"GntS", "GntE"}
Acked(i) == Chan3[i].Cmd = "InvAck"
Exclusive(i) == Cache[i].State = "E" \/ Chan2[i].Cmd = "GntE"
Shared(i) == Cache[i].State = "S" \/ Chan2[i].Cmd = "GntS"

NodeInv(i) ==
  /\ Cache[i].State # "I" \/ Chan2[i].Cmd # "Empty" \/ Acked(i) => i \in Dir.ShrSet
  /\ Exclusive(i) => Dir.ExGntd
  /\ Shared(i) => ~Dir.ExGntd
  /\ Dir.ExGntd /\ i \in Dir.ShrSet => Dir.ShrSet = {i} /\ (Exclusive(i) \/ Acked(i))
  /\ Chan2[i].Cmd = "Inv" \/ Acked(i) => Invalidating /\ i \notin Dir.InvSet
  /\ Chan2[i].Cmd = "GntE" => Cache[i].State = "I"
  /\ Acked(i) => Cache[i].State = "I" /\ Chan2[i].Cmd = "Empty"
  /\ Granted(i) => Chan2[i].Data = AuxData
  /\ Acked(i) /\ Dir.ExGntd => Chan3[i].Data = AuxData

Inv == TypeOK /\ DataProp /\ Dir.InvSet \subseteq Dir.ShrSet /\ \A i \in NODE : NodeInv(i)

CtrlProp == \A i, j \in NODE : i # j /\ Cache[i].State = "E" => Cache[j].State = "I"

THEOREM Spec => []Inv
THEOREM Spec => []CtrlProp
=============================================================================
