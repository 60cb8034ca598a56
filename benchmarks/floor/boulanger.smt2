; The Boulangerie algorithm for every N: encodings/Boulanger.tla with the invariant of
; invariants/BoulangerInv.tla. Every answer is unsat.

(set-option :timeout 10000)

(declare-const N Int)
(assert (>= N 0))
(define-fun Proc ((p Int)) Bool (and (<= 1 p) (<= p N)))
(declare-datatypes ((Label 0)) (((ncs) (e1) (e2) (e3) (e4) (w1) (w2) (cs) (exit))))

; A step is taken by the process self, and writes at most one entry of most variables. So x0
; is the variable x before the step, and x1 its new entry. A state t is a bit set of the variables
; that the step has written.
; Where a step writes x in only some of its cases, the others say same-x.
(define-sort State () (_ BitVec 8))
(define-fun before () State #x00)
(define-fun Wrote ((t State) (x State)) Bool (= (bvand t x) x))
(define-fun $num () State #x01)
(define-fun $flag () State #x02)
(define-fun $pc () State #x04)
(define-fun $max () State #x08)
(define-fun $nxt () State #x10)
(define-fun $previous () State #x20)
(define-fun $unchecked () State #x40)
(declare-const self Int)

(declare-fun num0 (Int) Int)
(declare-const num1 Int)
(define-fun num ((t State) (p Int)) Int (ite (and (Wrote t $num) (= p self)) num1 (num0 p)))

(declare-fun flag0 (Int) Bool)
(declare-const flag1 Bool)
(define-fun flag ((t State) (p Int)) Bool (ite (and (Wrote t $flag) (= p self)) flag1 (flag0 p)))

(declare-fun pc0 (Int) Label)
(declare-const pc1 Label)
(define-fun pc ((t State) (p Int)) Label (ite (and (Wrote t $pc) (= p self)) pc1 (pc0 p)))
(define-fun same-pc () Bool (= pc1 (pc0 self)))

(declare-fun max0 (Int) Int)
(declare-const max1 Int)
(define-fun max ((t State) (p Int)) Int (ite (and (Wrote t $max) (= p self)) max1 (max0 p)))
(define-fun same-max () Bool (= max1 (max0 self)))

(declare-fun nxt0 (Int) Int)
(declare-const nxt1 Int)
(define-fun nxt ((t State) (p Int)) Int (ite (and (Wrote t $nxt) (= p self)) nxt1 (nxt0 p)))
(define-fun same-nxt () Bool (= nxt1 (nxt0 self)))

(declare-fun previous0 (Int) Int)
(declare-const previous1 Int)
(define-fun previous ((t State) (p Int)) Int
  (ite (and (Wrote t $previous) (= p self)) previous1 (previous0 p)))
(define-fun same-previous () Bool (= previous1 (previous0 self)))

(declare-fun unchecked0 (Int Int) Bool)
(declare-fun unchecked1 (Int) Bool)
(declare-const same-unchecked Bool)
(define-fun unchecked ((t State) (p Int) (q Int)) Bool
  (ite (and (Wrote t $unchecked) (= p self) (not same-unchecked)) (unchecked1 q) (unchecked0 p q)))

(define-fun Init () Bool
  (forall ((p Int)) (=> (Proc p)
    (and (= (num0 p) 0) (not (flag0 p)) (= (pc0 p) ncs) (= (max0 p) 0) (= (nxt0 p) 1)
         (= (previous0 p) (- 1)) (forall ((q Int)) (not (unchecked0 p q)))))))

(define-fun Precedes ((a Int) (p Int) (b Int) (q Int)) Bool (or (< a b) (and (= a b) (< p q))))

; The steps. The constant other stands for the process that a step picks.
(declare-const other Int)
(define-fun GarbleFlag () Bool (and (= flag1 (not (flag0 self))) same-pc))
(define-fun GarbleNum () Bool (and (>= num1 0) same-pc))
(define-fun NoneLeft () Bool (forall ((q Int)) (not (unchecked0 self q))))
(define-fun CheckOff ((done Int)) Bool
  (and (not same-unchecked)
       (forall ((q Int)) (= (unchecked1 q) (and (unchecked0 self q) (not (= q done)))))))
(define-fun ToCheck ((last Int)) Bool
  (and (not same-unchecked)
       (forall ((q Int)) (= (unchecked1 q) (and (<= 1 q) (<= q last) (not (= q self)))))))

(define-fun step-ncs () Bool (and (= (pc0 self) ncs) (= pc1 e1)))
(define-fun after-ncs () State $pc)

(define-fun step-e1 () Bool
  (and (= (pc0 self) e1)
       (or (and GarbleFlag same-unchecked same-max)
           (and flag1 (ToCheck N) (= max1 0) (= pc1 e2)))))
(define-fun after-e1 () State (bvor $flag $pc $max $unchecked))

(define-fun step-e2 () Bool
  (and (= (pc0 self) e2)
       (or (and (unchecked0 self other) (CheckOff other) same-pc
                (= max1 (ite (> (num0 other) (max0 self)) (num0 other) (max0 self))))
           (and NoneLeft (= pc1 e3) same-unchecked same-max))))
(define-fun after-e2 () State (bvor $pc $max $unchecked))

(define-fun step-e3 () Bool
  (and (= (pc0 self) e3)
       (or GarbleNum (and (= num1 (+ (max0 self) 1)) (= pc1 e4)))))
(define-fun after-e3 () State (bvor $num $pc))

(define-fun step-e4 () Bool
  (and (= (pc0 self) e4)
       (or (and GarbleFlag same-unchecked)
           (and (not flag1) (ToCheck (ite (= (num0 self) 1) (- self 1) N)) (= pc1 w1)))))
(define-fun after-e4 () State (bvor $flag $pc $unchecked))

(define-fun step-w1 () Bool
  (and (= (pc0 self) w1)
       (or (and (unchecked0 self other) (not (flag0 other))
                (= nxt1 other) (= previous1 (- 1)) (= pc1 w2))
           (and NoneLeft (= pc1 cs) same-nxt same-previous))))
(define-fun after-w1 () State (bvor $pc $nxt $previous))

(define-fun MayPass ((q Int)) Bool
  (or (= (num0 q) 0)
      (Precedes (num0 self) self (num0 q) q)
      (and (not (= (previous0 self) (- 1))) (not (= (num0 q) (previous0 self))))))

(define-fun step-w2 () Bool
  (and (= (pc0 self) w2)
       (ite (MayPass (nxt0 self))
            (and (CheckOff (nxt0 self)) same-previous
                 (ite (exists ((q Int)) (unchecked1 q)) (= pc1 w1) (= pc1 cs)))
            (and (= previous1 (num0 (nxt0 self))) same-pc same-unchecked))))
(define-fun after-w2 () State (bvor $pc $previous $unchecked))

(define-fun step-cs () Bool (and (= (pc0 self) cs) (= pc1 exit)))
(define-fun after-cs () State $pc)

(define-fun step-exit () Bool
  (and (= (pc0 self) exit)
       (or GarbleNum (and (= num1 0) (= pc1 ncs)))))
(define-fun after-exit () State (bvor $num $pc))

; The invariant. The sorts give the types of flag and pc.
(define-fun NumType ((t State)) Bool (forall ((i Int)) (=> (Proc i) (>= (num t i) 0))))
(define-fun UncheckedType ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Proc i) (unchecked t i j) (Proc j))))
(define-fun MaxType ((t State)) Bool (forall ((i Int)) (=> (Proc i) (>= (max t i) 0))))
(define-fun NxtType ((t State)) Bool (forall ((i Int)) (=> (Proc i) (Proc (nxt t i)))))
(define-fun PreviousType ((t State)) Bool
  (forall ((i Int)) (=> (Proc i) (>= (previous t i) (- 1)))))

(define-fun Waiting ((t State) (i Int)) Bool (or (= (pc t i) w1) (= (pc t i) w2)))
(define-fun Drawn ((t State) (i Int)) Bool (or (or (= (pc t i) e4) (= (pc t i) cs)) (Waiting t i)))
(define-fun WillDrawLater ((t State) (j Int) (i Int)) Bool
  (or (>= (max t j) (num t i)) (and (> j i) (= (+ (max t j) 1) (num t i)))))

; i holds a ticket, and j cannot enter for as long as i keeps it.
(define-fun Before ((t State) (i Int) (j Int)) Bool
  (and (> (num t i) 0)
       (or (or (= (pc t j) ncs) (= (pc t j) e1) (= (pc t j) exit))
           (and (= (pc t j) e2) (or (unchecked t j i) (WillDrawLater t j i)))
           (and (= (pc t j) e3) (WillDrawLater t j i))
           (and (or (= (pc t j) e4) (and (Waiting t j) (unchecked t j i)))
                (Precedes (num t i) i (num t j) j))
           (and (= (num t i) 1) (< i j)))))

(define-fun NoTicket ((t State)) Bool
  (forall ((i Int)) (=> (Proc i) (or (= (pc t i) ncs) (= (pc t i) e1) (= (pc t i) e2))
    (= (num t i) 0))))
(define-fun HasTicket ((t State)) Bool
  (forall ((i Int)) (=> (Proc i) (Drawn t i) (not (= (num t i) 0)))))
(define-fun FlagRaised ((t State)) Bool
  (forall ((i Int)) (=> (Proc i) (or (= (pc t i) e2) (= (pc t i) e3)) (flag t i))))
(define-fun WaitsForOther ((t State)) Bool
  (forall ((i Int)) (=> (Proc i) (= (pc t i) w2) (not (= (nxt t i) i)))))
(define-fun SkipsItself ((t State)) Bool
  (forall ((i Int)) (=> (Proc i) (or (= (pc t i) e2) (Waiting t i)) (not (unchecked t i i)))))
(define-fun AheadOfChecked ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Proc i) (Proc j) (not (= i j))
    (Waiting t i) (not (unchecked t i j)) (Before t i j))))
(define-fun RivalSawTicket ((t State)) Bool
  (forall ((i Int)) (let ((j (nxt t i))) (=> (Proc i) (= (pc t i) w2)
    (or (and (= (pc t j) e2) (not (unchecked t j i))) (= (pc t j) e3))
    (>= (max t j) (num t i))))))
(define-fun RivalDrewAgain ((t State)) Bool
  (forall ((i Int)) (let ((j (nxt t i))) (=> (Proc i) (= (pc t i) w2)
    (not (= (previous t i) (- 1))) (not (= (previous t i) (num t j))) (Drawn t j)
    (Before t i j)))))
(define-fun AheadOfAll ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Proc i) (Proc j) (not (= i j)) (= (pc t i) cs) (Before t i j))))

(define-fun MutualExclusion ((t State)) Bool
  (forall ((i Int) (j Int)) (=> (Proc i) (Proc j) (= (pc t i) cs) (= (pc t j) cs) (= i j))))

; The initial states satisfy each conjunct.
(push) (assert Init)
  (push) (assert (not (NumType before))) (check-sat) (pop)
  (push) (assert (not (UncheckedType before))) (check-sat) (pop)
  (push) (assert (not (MaxType before))) (check-sat) (pop)
  (push) (assert (not (NxtType before))) (check-sat) (pop)
  (push) (assert (not (PreviousType before))) (check-sat) (pop)
  (push) (assert (not (NoTicket before))) (check-sat) (pop)
  (push) (assert (not (HasTicket before))) (check-sat) (pop)
  (push) (assert (not (FlagRaised before))) (check-sat) (pop)
  (push) (assert (not (WaitsForOther before))) (check-sat) (pop)
  (push) (assert (not (SkipsItself before))) (check-sat) (pop)
  (push) (assert (not (AheadOfChecked before))) (check-sat) (pop)
  (push) (assert (not (RivalSawTicket before))) (check-sat) (pop)
  (push) (assert (not (RivalDrewAgain before))) (check-sat) (pop)
  (push) (assert (not (AheadOfAll before))) (check-sat) (pop)
(pop)

; From here on the invariant holds before the step.
(assert (NumType before))
(assert (UncheckedType before))
(assert (MaxType before))
(assert (NxtType before))
(assert (PreviousType before))
(assert (NoTicket before))
(assert (HasTicket before))
(assert (FlagRaised before))
(assert (WaitsForOther before))
(assert (SkipsItself before))
(assert (AheadOfChecked before))
(assert (RivalSawTicket before))
(assert (RivalDrewAgain before))
(assert (AheadOfAll before))

; What follows from it.
(push) (assert (not (MutualExclusion before))) (check-sat) (pop)

; Each step keeps each conjunct that reads a variable which the step may change.
(assert (Proc self))

(push) (assert step-ncs)
  (push) (assert (not (NoTicket after-ncs))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-ncs))) (check-sat) (pop)
  (push) (assert (not (FlagRaised after-ncs))) (check-sat) (pop)
  (push) (assert (not (WaitsForOther after-ncs))) (check-sat) (pop)
  (push) (assert (not (SkipsItself after-ncs))) (check-sat) (pop)
  (push) (assert (not (AheadOfChecked after-ncs))) (check-sat) (pop)
  (push) (assert (not (RivalSawTicket after-ncs))) (check-sat) (pop)
  (push) (assert (not (RivalDrewAgain after-ncs))) (check-sat) (pop)
  (push) (assert (not (AheadOfAll after-ncs))) (check-sat) (pop)
(pop)

(push) (assert step-e1)
  (push) (assert (not (UncheckedType after-e1))) (check-sat) (pop)
  (push) (assert (not (MaxType after-e1))) (check-sat) (pop)
  (push) (assert (not (NoTicket after-e1))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-e1))) (check-sat) (pop)
  (push) (assert (not (FlagRaised after-e1))) (check-sat) (pop)
  (push) (assert (not (WaitsForOther after-e1))) (check-sat) (pop)
  (push) (assert (not (SkipsItself after-e1))) (check-sat) (pop)
  (push) (assert (not (AheadOfChecked after-e1))) (check-sat) (pop)
  (push) (assert (not (RivalSawTicket after-e1))) (check-sat) (pop)
  (push) (assert (not (RivalDrewAgain after-e1))) (check-sat) (pop)
  (push) (assert (not (AheadOfAll after-e1))) (check-sat) (pop)
(pop)

(push) (assert step-e2)
  (push) (assert (not (UncheckedType after-e2))) (check-sat) (pop)
  (push) (assert (not (MaxType after-e2))) (check-sat) (pop)
  (push) (assert (not (NoTicket after-e2))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-e2))) (check-sat) (pop)
  (push) (assert (not (FlagRaised after-e2))) (check-sat) (pop)
  (push) (assert (not (WaitsForOther after-e2))) (check-sat) (pop)
  (push) (assert (not (SkipsItself after-e2))) (check-sat) (pop)
  (push) (assert (not (AheadOfChecked after-e2))) (check-sat) (pop)
  (push) (assert (not (RivalSawTicket after-e2))) (check-sat) (pop)
  (push) (assert (not (RivalDrewAgain after-e2))) (check-sat) (pop)
  (push) (assert (not (AheadOfAll after-e2))) (check-sat) (pop)
(pop)

(push) (assert step-e3)
  (push) (assert (not (NumType after-e3))) (check-sat) (pop)
  (push) (assert (not (NoTicket after-e3))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-e3))) (check-sat) (pop)
  (push) (assert (not (FlagRaised after-e3))) (check-sat) (pop)
  (push) (assert (not (WaitsForOther after-e3))) (check-sat) (pop)
  (push) (assert (not (SkipsItself after-e3))) (check-sat) (pop)
  (push) (assert (not (AheadOfChecked after-e3))) (check-sat) (pop)
  (push) (assert (not (RivalSawTicket after-e3))) (check-sat) (pop)
  (push) (assert (not (RivalDrewAgain after-e3))) (check-sat) (pop)
  (push) (assert (not (AheadOfAll after-e3))) (check-sat) (pop)
(pop)

(push) (assert step-e4)
  (push) (assert (not (UncheckedType after-e4))) (check-sat) (pop)
  (push) (assert (not (NoTicket after-e4))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-e4))) (check-sat) (pop)
  (push) (assert (not (FlagRaised after-e4))) (check-sat) (pop)
  (push) (assert (not (WaitsForOther after-e4))) (check-sat) (pop)
  (push) (assert (not (SkipsItself after-e4))) (check-sat) (pop)
  (push) (assert (not (AheadOfChecked after-e4))) (check-sat) (pop)
  (push) (assert (not (RivalSawTicket after-e4))) (check-sat) (pop)
  (push) (assert (not (RivalDrewAgain after-e4))) (check-sat) (pop)
  (push) (assert (not (AheadOfAll after-e4))) (check-sat) (pop)
(pop)

(push) (assert step-w1)
  (push) (assert (not (NxtType after-w1))) (check-sat) (pop)
  (push) (assert (not (PreviousType after-w1))) (check-sat) (pop)
  (push) (assert (not (NoTicket after-w1))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-w1))) (check-sat) (pop)
  (push) (assert (not (FlagRaised after-w1))) (check-sat) (pop)
  (push) (assert (not (WaitsForOther after-w1))) (check-sat) (pop)
  (push) (assert (not (SkipsItself after-w1))) (check-sat) (pop)
  (push) (assert (not (AheadOfChecked after-w1))) (check-sat) (pop)
  (push) (assert (not (RivalSawTicket after-w1))) (check-sat) (pop)
  (push) (assert (not (RivalDrewAgain after-w1))) (check-sat) (pop)
  (push) (assert (not (AheadOfAll after-w1))) (check-sat) (pop)
(pop)

(push) (assert step-w2)
  (push) (assert (not (UncheckedType after-w2))) (check-sat) (pop)
  (push) (assert (not (PreviousType after-w2))) (check-sat) (pop)
  (push) (assert (not (NoTicket after-w2))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-w2))) (check-sat) (pop)
  (push) (assert (not (FlagRaised after-w2))) (check-sat) (pop)
  (push) (assert (not (WaitsForOther after-w2))) (check-sat) (pop)
  (push) (assert (not (SkipsItself after-w2))) (check-sat) (pop)
  (push) (assert (not (AheadOfChecked after-w2))) (check-sat) (pop)
  (push) (assert (not (RivalSawTicket after-w2))) (check-sat) (pop)
  (push) (assert (not (RivalDrewAgain after-w2))) (check-sat) (pop)
  (push) (assert (not (AheadOfAll after-w2))) (check-sat) (pop)
(pop)

(push) (assert step-cs)
  (push) (assert (not (NoTicket after-cs))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-cs))) (check-sat) (pop)
  (push) (assert (not (FlagRaised after-cs))) (check-sat) (pop)
  (push) (assert (not (WaitsForOther after-cs))) (check-sat) (pop)
  (push) (assert (not (SkipsItself after-cs))) (check-sat) (pop)
  (push) (assert (not (AheadOfChecked after-cs))) (check-sat) (pop)
  (push) (assert (not (RivalSawTicket after-cs))) (check-sat) (pop)
  (push) (assert (not (RivalDrewAgain after-cs))) (check-sat) (pop)
  (push) (assert (not (AheadOfAll after-cs))) (check-sat) (pop)
(pop)

(push) (assert step-exit)
  (push) (assert (not (NumType after-exit))) (check-sat) (pop)
  (push) (assert (not (NoTicket after-exit))) (check-sat) (pop)
  (push) (assert (not (HasTicket after-exit))) (check-sat) (pop)
  (push) (assert (not (FlagRaised after-exit))) (check-sat) (pop)
  (push) (assert (not (WaitsForOther after-exit))) (check-sat) (pop)
  (push) (assert (not (SkipsItself after-exit))) (check-sat) (pop)
  (push) (assert (not (AheadOfChecked after-exit))) (check-sat) (pop)
  (push) (assert (not (RivalSawTicket after-exit))) (check-sat) (pop)
  (push) (assert (not (RivalDrewAgain after-exit))) (check-sat) (pop)
  (push) (assert (not (AheadOfAll after-exit))) (check-sat) (pop)
(pop)
