; The deconstructed bakery for every N: encodings/DeconstructedBakery.tla with the invariant of
; invariants/DeconstructedBakeryInv.tla. Every answer is unsat.

(set-option :timeout 10000)

(declare-const N Int)
(assert (>= N 0))
(define-fun Proc ((i Int)) Bool (and (<= 1 i) (<= i N)))
(define-fun Pair ((i Int) (j Int)) Bool (and (Proc i) (Proc j) (not (= i j))))
(define-fun qm () Int (- 1))
(declare-datatypes ((Main 0) (Sub 0))
  (((ncs) (M) (M0) (L) (cs) (P)) ((ch) (test) (Lb) (L2) (L3))))

; A step is taken by the node self, and writes at most one entry of most variables. So x0
; is the variable x before the step, and x1 its new entry. A state t is a bit set of the variables
; that the step has written.
; Where a step writes x in only some of its cases, the others say same-x.
; The constant other is the node that a subprocess deals with, or whose ticket M0 reads.
(define-sort State () (_ BitVec 8))
(define-fun before () State #x00)
(define-fun Wrote ((t State) (x State)) Bool (= (bvand t x) x))
(define-fun $number () State #x01)
(define-fun $pc () State #x02)
(define-fun $v () State #x04)
(define-fun $unRead () State #x08)
(define-fun $sub () State #x10)
(define-fun $localCh () State #x20)
(define-fun $localNum () State #x40)
(declare-const self Int)
(declare-const other Int)

(declare-fun number0 (Int) Int)
(declare-const number1 Int)
(define-fun number ((t State) (p Int)) Int
  (ite (and (Wrote t $number) (= p self)) number1 (number0 p)))
(define-fun same-number () Bool (= number1 (number0 self)))

(declare-fun pc0 (Int) Main)
(declare-const pc1 Main)
(define-fun pc ((t State) (p Int)) Main (ite (and (Wrote t $pc) (= p self)) pc1 (pc0 p)))
(define-fun same-pc () Bool (= pc1 (pc0 self)))

(declare-fun v0 (Int) Int)
(declare-const v1 Int)
(define-fun v ((t State) (p Int)) Int (ite (and (Wrote t $v) (= p self)) v1 (v0 p)))

(declare-fun unRead0 (Int Int) Bool)
(declare-fun unRead1 (Int) Bool)
(declare-const same-unRead Bool)
(define-fun unRead ((t State) (p Int) (q Int)) Bool
  (ite (and (Wrote t $unRead) (= p self) (not same-unRead)) (unRead1 q) (unRead0 p q)))

; The label of the subprocess <<i, j>>. That of <<i, j, "wr">> never changes.
(declare-fun sub0 (Int Int) Sub)
(declare-const sub1 Sub)
(define-fun sub ((t State) (i Int) (j Int)) Sub
  (ite (and (Wrote t $sub) (= i self) (= j other)) sub1 (sub0 i j)))

(declare-fun localCh0 (Int Int) Int)
(declare-const localCh1 Int)
(define-fun localCh ((t State) (j Int) (i Int)) Int
  (ite (and (Wrote t $localCh) (= i self) (= j other)) localCh1 (localCh0 j i)))

; A step writes one copy of self's ticket, or all of them.
(declare-fun localNum0 (Int Int) Int)
(declare-const localNum1 Int)
(declare-const all-copies Bool)
(define-fun localNum ((t State) (j Int) (i Int)) Int
  (ite (and (Wrote t $localNum) (= i self) (or all-copies (= j other))) localNum1 (localNum0 j i)))
(define-fun SetCopy ((n Int)) Bool (and (not all-copies) (= localNum1 n)))
(define-fun same-localNum () Bool (SetCopy (localNum0 other self)))

(define-fun Init () Bool
  (and (forall ((i Int)) (=> (Proc i)
         (and (= (number0 i) 0) (= (pc0 i) ncs) (= (v0 i) 0)
              (forall ((j Int)) (not (unRead0 i j))))))
       (forall ((i Int) (j Int)) (=> (Pair i j)
         (and (= (localNum0 i j) 0) (= (localCh0 i j) 0) (= (sub0 i j) ch))))))

(define-fun Precedes ((a Int) (i Int) (b Int) (j Int)) Bool (or (< a b) (and (= a b) (< i j))))

; The steps of the main process.
(define-fun SubProcsAt ((label Sub)) Bool
  (forall ((j Int)) (=> (Pair self j) (= (sub0 self j) label))))
(define-fun GarbleCopies () Bool (and all-copies (= localNum1 qm)))

(define-fun step-ncs () Bool (and (= (pc0 self) ncs) (= pc1 M)))
(define-fun after-ncs () State $pc)

(define-fun step-M () Bool
  (and (= (pc0 self) M) (SubProcsAt test) (= pc1 M0)
       (not same-unRead) (forall ((j Int)) (= (unRead1 j) (Pair self j)))))
(define-fun after-M () State (bvor $pc $unRead))

(define-fun step-M0 () Bool
  (and (= (pc0 self) M0)
       (or (and (unRead0 self other)
                (let ((read (localNum0 self other)))
                  (= v1 (ite (and (not (= read qm)) (> read (v0 self))) read (v0 self))))
                (not same-unRead)
                (forall ((j Int)) (= (unRead1 j) (and (unRead0 self j) (not (= j other)))))
                same-number same-localNum same-pc)
           (and (forall ((j Int)) (not (unRead0 self j)))
                (>= number1 0) (> number1 (v0 self)) GarbleCopies (= v1 0) (= pc1 L) same-unRead))))
(define-fun after-M0 () State (bvor $number $pc $v $unRead $localNum))

(define-fun step-L () Bool (and (= (pc0 self) L) (SubProcsAt ch) (= pc1 cs)))
(define-fun after-L () State $pc)

(define-fun step-cs () Bool (and (= (pc0 self) cs) (= pc1 P)))
(define-fun after-cs () State $pc)

(define-fun step-P () Bool (and (= (pc0 self) P) (= number1 0) GarbleCopies (= pc1 ncs)))
(define-fun after-P () State (bvor $number $pc $localNum))

; The steps of the processes <<self, other>> and <<self, other, "wr">>.
(define-fun Moves ((from Sub) (to Sub)) Bool
  (and (Pair self other) (= (sub0 self other) from) (= sub1 to)))

(define-fun step-ch () Bool (and (Moves ch test) (= (pc0 self) M) (= localCh1 1)))
(define-fun after-ch () State (bvor $sub $localCh))

(define-fun step-test () Bool (and (Moves test Lb) (= (pc0 self) L) (SetCopy (number0 self))))
(define-fun after-test () State (bvor $sub $localNum))

(define-fun step-Lb () Bool (and (Moves Lb L2) (= localCh1 0)))
(define-fun after-Lb () State (bvor $sub $localCh))

(define-fun step-L2 () Bool (and (Moves L2 L3) (= (localCh0 self other) 0)))
(define-fun after-L2 () State $sub)

(define-fun step-L3 () Bool
  (and (Moves L3 ch)
       (let ((read (localNum0 self other)))
         (or (or (= read 0) (= read qm)) (Precedes (number0 self) self read other)))))
(define-fun after-L3 () State $sub)

(define-fun step-wr () Bool
  (and (Pair self other) (= (localNum0 other self) qm) (SetCopy 0)
       (or (= (pc0 self) ncs) (= (pc0 self) M) (= (pc0 self) M0))))
(define-fun after-wr () State $localNum)

; The invariant. The sorts give the type of pc.
(define-fun NumberType ((t State)) Bool (forall ((i Int)) (=> (Proc i) (>= (number t i) 0))))
(define-fun LocalNumType ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Pair i j) (>= (localNum t j i) qm))))
(define-fun LocalChType ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Pair i j) (or (= (localCh t j i) 0) (= (localCh t j i) 1)))))
(define-fun UnReadType ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Proc i) (unRead t i j) (Pair i j))))
(define-fun VType ((t State)) Bool (forall ((i Int)) (=> (Proc i) (>= (v t i) 0))))

(define-fun SyncInv ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Pair i j)
    (or (and (or (= (pc t i) ncs) (= (pc t i) cs) (= (pc t i) P)) (= (sub t i j) ch))
        (and (= (pc t i) M) (or (= (sub t i j) ch) (= (sub t i j) test)))
        (and (= (pc t i) M0) (= (sub t i j) test))
        (= (pc t i) L)))))

; The three parts of NumInv.
(define-fun HasTicket ((t State)) Bool
  (forall ((i Int)) (=> (Proc i)
    (= (not (= (number t i) 0)) (or (= (pc t i) L) (= (pc t i) cs) (= (pc t i) P))))))
(define-fun SeenChoosing ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Pair i j)
    (= (= (localCh t j i) 1) (or (= (sub t i j) test) (= (sub t i j) Lb))))))
(define-fun StaleCopy ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Pair i j) (not (= (localNum t j i) (number t i)))
    (and (= (localNum t j i) qm)
         (or (and (= (pc t i) L) (= (sub t i j) test))
             (or (= (pc t i) ncs) (= (pc t i) M) (= (pc t i) M0)))))))

(define-fun passedL3 ((t State) (i Int) (j Int)) Bool
  (and (= (sub t i j) ch) (or (= (pc t i) L) (= (pc t i) cs))))
(define-fun passedL2 ((t State) (i Int) (j Int)) Bool (or (= (sub t i j) L3) (passedL3 t i j)))
(define-fun inBakery ((t State) (i Int) (j Int)) Bool
  (or (or (= (sub t i j) Lb) (= (sub t i j) L2)) (passedL2 t i j)))
(define-fun HasRead ((t State) (i Int) (j Int)) Bool (and (= (pc t i) M0) (not (unRead t i j))))
(define-fun HasNotTold ((t State) (i Int) (j Int)) Bool (and (= (pc t i) L) (= (sub t i j) test)))
(define-fun inDoorway ((t State) (i Int) (j Int)) Bool (or (HasRead t i j) (HasNotTold t i j)))

; j cannot pass i for as long as i keeps its ticket.
(define-fun Before ((t State) (i Int) (j Int)) Bool
  (and (inBakery t i j)
       (or (and (not (inDoorway t j i)) (not (inBakery t j i)))
           (and (HasRead t j i) (>= (v t j) (number t i)))
           (and (HasNotTold t j i) (> (number t j) (number t i)))
           (and (inBakery t j i) (Precedes (number t i) i (number t j) j) (not (passedL3 t j i))))))

; The three parts of I.
(define-fun InBakery ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Pair i j) (inBakery t i j)
    (or (Before t i j) (Before t j i) (inDoorway t j i)))))
(define-fun PastL2 ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Pair i j) (passedL2 t i j) (or (Before t i j) (Before t j i)))))
(define-fun PastL3 ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Pair i j) (passedL3 t i j) (Before t i j))))

(define-fun MutualExclusion ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Pair i j) (not (and (= (pc t i) cs) (= (pc t j) cs))))))

; The initial states satisfy each conjunct.
(push) (assert Init)
  (push) (assert (not (NumberType before))) (check-sat) (pop)
  (push) (assert (not (LocalNumType before))) (check-sat) (pop)
  (push) (assert (not (LocalChType before))) (check-sat) (pop)
  (push) (assert (not (UnReadType before))) (check-sat) (pop)
  (push) (assert (not (VType before))) (check-sat) (pop)
  (push) (assert (not (SyncInv before))) (check-sat) (pop)
  (push) (assert (not (HasTicket before))) (check-sat) (pop)
  (push) (assert (not (SeenChoosing before))) (check-sat) (pop)
  (push) (assert (not (StaleCopy before))) (check-sat) (pop)
  (push) (assert (not (InBakery before))) (check-sat) (pop)
  (push) (assert (not (PastL2 before))) (check-sat) (pop)
  (push) (assert (not (PastL3 before))) (check-sat) (pop)
(pop)

; From here on the invariant holds before the step.
(assert (NumberType before))
(assert (LocalNumType before))
(assert (LocalChType before))
(assert (UnReadType before))
(assert (VType before))
(assert (SyncInv before))
(assert (HasTicket before))
(assert (SeenChoosing before))
(assert (StaleCopy before))
(assert (InBakery before))
(assert (PastL2 before))
(assert (PastL3 before))

; What follows from it.
(push) (assert (not (MutualExclusion before))) (check-sat) (pop)

; Each step keeps each conjunct that reads a variable which the step may change.
(assert (Proc self))

(push) (assert step-ncs)
  (push) (assert (not (SyncInv after-ncs))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-ncs))) (check-sat) (pop)
  (push) (assert (not (StaleCopy after-ncs))) (check-sat) (pop)
  (push) (assert (not (InBakery after-ncs))) (check-sat) (pop)
  (push) (assert (not (PastL2 after-ncs))) (check-sat) (pop)
  (push) (assert (not (PastL3 after-ncs))) (check-sat) (pop)
(pop)

(push) (assert step-M)
  (push) (assert (not (UnReadType after-M))) (check-sat) (pop)
  (push) (assert (not (SyncInv after-M))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-M))) (check-sat) (pop)
  (push) (assert (not (StaleCopy after-M))) (check-sat) (pop)
  (push) (assert (not (InBakery after-M))) (check-sat) (pop)
  (push) (assert (not (PastL2 after-M))) (check-sat) (pop)
  (push) (assert (not (PastL3 after-M))) (check-sat) (pop)
(pop)

(push) (assert step-M0)
  (push) (assert (not (NumberType after-M0))) (check-sat) (pop)
  (push) (assert (not (LocalNumType after-M0))) (check-sat) (pop)
  (push) (assert (not (UnReadType after-M0))) (check-sat) (pop)
  (push) (assert (not (VType after-M0))) (check-sat) (pop)
  (push) (assert (not (SyncInv after-M0))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-M0))) (check-sat) (pop)
  (push) (assert (not (StaleCopy after-M0))) (check-sat) (pop)
  (push) (assert (not (InBakery after-M0))) (check-sat) (pop)
  (push) (assert (not (PastL2 after-M0))) (check-sat) (pop)
  (push) (assert (not (PastL3 after-M0))) (check-sat) (pop)
(pop)

(push) (assert step-L)
  (push) (assert (not (SyncInv after-L))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-L))) (check-sat) (pop)
  (push) (assert (not (StaleCopy after-L))) (check-sat) (pop)
  (push) (assert (not (InBakery after-L))) (check-sat) (pop)
  (push) (assert (not (PastL2 after-L))) (check-sat) (pop)
  (push) (assert (not (PastL3 after-L))) (check-sat) (pop)
(pop)

(push) (assert step-cs)
  (push) (assert (not (SyncInv after-cs))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-cs))) (check-sat) (pop)
  (push) (assert (not (StaleCopy after-cs))) (check-sat) (pop)
  (push) (assert (not (InBakery after-cs))) (check-sat) (pop)
  (push) (assert (not (PastL2 after-cs))) (check-sat) (pop)
  (push) (assert (not (PastL3 after-cs))) (check-sat) (pop)
(pop)

(push) (assert step-P)
  (push) (assert (not (NumberType after-P))) (check-sat) (pop)
  (push) (assert (not (LocalNumType after-P))) (check-sat) (pop)
  (push) (assert (not (SyncInv after-P))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-P))) (check-sat) (pop)
  (push) (assert (not (StaleCopy after-P))) (check-sat) (pop)
  (push) (assert (not (InBakery after-P))) (check-sat) (pop)
  (push) (assert (not (PastL2 after-P))) (check-sat) (pop)
  (push) (assert (not (PastL3 after-P))) (check-sat) (pop)
(pop)

(push) (assert step-ch)
  (push) (assert (not (LocalChType after-ch))) (check-sat) (pop)
  (push) (assert (not (SyncInv after-ch))) (check-sat) (pop)
  (push) (assert (not (SeenChoosing after-ch))) (check-sat) (pop)
  (push) (assert (not (StaleCopy after-ch))) (check-sat) (pop)
  (push) (assert (not (InBakery after-ch))) (check-sat) (pop)
  (push) (assert (not (PastL2 after-ch))) (check-sat) (pop)
  (push) (assert (not (PastL3 after-ch))) (check-sat) (pop)
(pop)

(push) (assert step-test)
  (push) (assert (not (LocalNumType after-test))) (check-sat) (pop)
  (push) (assert (not (SyncInv after-test))) (check-sat) (pop)
  (push) (assert (not (SeenChoosing after-test))) (check-sat) (pop)
  (push) (assert (not (StaleCopy after-test))) (check-sat) (pop)
  (push) (assert (not (InBakery after-test))) (check-sat) (pop)
  (push) (assert (not (PastL2 after-test))) (check-sat) (pop)
  (push) (assert (not (PastL3 after-test))) (check-sat) (pop)
(pop)

(push) (assert step-Lb)
  (push) (assert (not (LocalChType after-Lb))) (check-sat) (pop)
  (push) (assert (not (SyncInv after-Lb))) (check-sat) (pop)
  (push) (assert (not (SeenChoosing after-Lb))) (check-sat) (pop)
  (push) (assert (not (StaleCopy after-Lb))) (check-sat) (pop)
  (push) (assert (not (InBakery after-Lb))) (check-sat) (pop)
  (push) (assert (not (PastL2 after-Lb))) (check-sat) (pop)
  (push) (assert (not (PastL3 after-Lb))) (check-sat) (pop)
(pop)

(push) (assert step-L2)
  (push) (assert (not (SyncInv after-L2))) (check-sat) (pop)
  (push) (assert (not (SeenChoosing after-L2))) (check-sat) (pop)
  (push) (assert (not (StaleCopy after-L2))) (check-sat) (pop)
  (push) (assert (not (InBakery after-L2))) (check-sat) (pop)
  (push) (assert (not (PastL2 after-L2))) (check-sat) (pop)
  (push) (assert (not (PastL3 after-L2))) (check-sat) (pop)
(pop)

(push) (assert step-L3)
  (push) (assert (not (SyncInv after-L3))) (check-sat) (pop)
  (push) (assert (not (SeenChoosing after-L3))) (check-sat) (pop)
  (push) (assert (not (StaleCopy after-L3))) (check-sat) (pop)
  (push) (assert (not (InBakery after-L3))) (check-sat) (pop)
  (push) (assert (not (PastL2 after-L3))) (check-sat) (pop)
  (push) (assert (not (PastL3 after-L3))) (check-sat) (pop)
(pop)

(push) (assert step-wr)
  (push) (assert (not (LocalNumType after-wr))) (check-sat) (pop)
  (push) (assert (not (StaleCopy after-wr))) (check-sat) (pop)
(pop)
